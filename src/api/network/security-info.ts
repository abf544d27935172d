import type { CertificateFacts, SecurityFacts } from '../../device/ports/network.ts';
import { IOException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';

export class Certificate extends JavaObject {
  private readonly facts: CertificateFacts;

  constructor(facts: CertificateFacts) {
    super();
    this.facts = facts;
  }

  getType(): string {
    return 'X.509';
  }

  getVersion(): string {
    return this.facts.version;
  }

  getSubject(): string {
    return this.facts.subject;
  }

  getIssuer(): string {
    return this.facts.issuer;
  }

  getSigAlgName(): string {
    return this.facts.signatureAlgorithm;
  }

  getSerialNumber(): string {
    return this.facts.serialNumber;
  }

  getNotBefore(): number {
    return this.facts.notBefore;
  }

  getNotAfter(): number {
    return this.facts.notAfter;
  }
}

export class SecurityInfo extends JavaObject {
  private readonly facts: SecurityFacts;

  constructor(facts: SecurityFacts) {
    super();
    this.facts = facts;
  }

  getProtocolName(): string {
    return 'TLS';
  }

  /** MIDP counts on from SSL: TLS 1.0 is 3.1. */
  getProtocolVersion(): string {
    const [, minor = 0] = this.facts.protocol.split('.');
    return `3.${Number(minor) + 1}`;
  }

  getCipherSuite(): string {
    return this.facts.cipherSuite;
  }

  getServerCertificate(): Certificate {
    return new Certificate(this.facts.certificate);
  }
}

export function securityInfoOf(facts: SecurityFacts | undefined): SecurityInfo {
  if (facts !== undefined) return new SecurityInfo(facts);
  throw new IOException('The browser does not tell how the connection is secured.');
}
