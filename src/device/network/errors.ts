/**
 * `unreachable`: nobody answers there. `unlisted`: the relay may not go there. `forbidden`: the user
 * said no. `failed`: anything else.
 */
export type NetworkErrorKind = 'unreachable' | 'unlisted' | 'forbidden' | 'failed';

/** Its message names the cause, and reaches the app. */
export class NetworkError extends Error {
  readonly kind: NetworkErrorKind;
  /** The TLS library's name for what is wrong with the server's certificate, if anything is. */
  readonly certificateFault: string | undefined;

  constructor(kind: NetworkErrorKind, message: string, certificateFault?: string) {
    super(message);
    this.kind = kind;
    this.certificateFault = certificateFault;
  }
}
