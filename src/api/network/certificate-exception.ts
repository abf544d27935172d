import { IOException } from '../../vm/runtime/exceptions.ts';
import type { Certificate } from './security-info.ts';

export class CertificateException extends IOException {
  static readonly BAD_EXTENSIONS = 1;
  static readonly CERTIFICATE_CHAIN_TOO_LONG = 2;
  static readonly EXPIRED = 3;
  static readonly UNAUTHORIZED_INTERMEDIATE_CA = 4;
  static readonly MISSING_SIGNATURE = 5;
  static readonly NOT_YET_VALID = 6;
  static readonly SITENAME_MISMATCH = 7;
  static readonly UNRECOGNIZED_ISSUER = 8;
  static readonly UNSUPPORTED_SIGALG = 9;
  static readonly INAPPROPRIATE_KEY_USAGE = 10;
  static readonly BROKEN_CHAIN = 11;
  static readonly ROOT_CA_EXPIRED = 12;
  static readonly UNSUPPORTED_PUBLIC_KEY_TYPE = 13;
  static readonly VERIFICATION_FAILED = 14;

  private readonly certificate: Certificate | null;
  private readonly reason: number;

  constructor(message: string | null, certificate: Certificate | null, reason: number) {
    super(message);
    this.certificate = certificate;
    this.reason = reason;
  }

  getCertificate(): Certificate | null {
    return this.certificate;
  }

  getReason(): number {
    return this.reason;
  }
}

/** MIDP's reasons, for OpenSSL's names of faults. */
const REASONS: readonly (readonly [RegExp, number])[] = [
  [/HAS_EXPIRED/, CertificateException.EXPIRED],
  [/NOT_YET_VALID/, CertificateException.NOT_YET_VALID],
  [/ALTNAME|HOSTNAME/, CertificateException.SITENAME_MISMATCH],
  [/SELF_SIGNED|ISSUER|LEAF_SIGNATURE/, CertificateException.UNRECOGNIZED_ISSUER],
  [/TOO_LONG|PATH_LENGTH/, CertificateException.CERTIFICATE_CHAIN_TOO_LONG],
  [/INVALID_CA/, CertificateException.UNAUTHORIZED_INTERMEDIATE_CA],
  [/INVALID_PURPOSE/, CertificateException.INAPPROPRIATE_KEY_USAGE],
];

export function certificateExceptionFor(fault: string, message: string): CertificateException {
  const reason = REASONS.find(([pattern]) => pattern.test(fault))?.[1];
  return new CertificateException(
    message,
    null,
    reason ?? CertificateException.VERIFICATION_FAILED,
  );
}
