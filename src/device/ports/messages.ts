export type MessageScheme = 'sms' | 'mms' | 'cbs';

export interface PartContent {
  readonly bytes: Int8Array;
  readonly mimeType: string;
  readonly id: string;
  readonly location: string | null;
  readonly encoding: string | null;
}

export interface MultipartContent {
  readonly type: 'multipart';
  readonly subject: string | null;
  readonly startId: string | null;
  readonly parts: readonly PartContent[];
  /** By their names in lower case. */
  readonly headers: ReadonlyMap<string, string>;
  readonly to: readonly string[];
  readonly cc: readonly string[];
}

export type MessageContent =
  | { readonly type: 'text'; readonly text: string | null }
  | { readonly type: 'binary'; readonly bytes: Int8Array | null }
  | MultipartContent;

/** A phone, and on it an SMS port or an MMS application; without one, the phone's own inbox. */
export interface MessageAddress {
  readonly number: string;
  readonly port: string | null;
}

export interface PhoneMessage {
  readonly scheme: MessageScheme;
  readonly from: MessageAddress;
  readonly to: MessageAddress;
  /** The date of sending, on the sender's clock. */
  readonly date: number;
  readonly content: MessageContent;
}

export type MessageLetter =
  | { type: 'message'; id: string; message: PhoneMessage }
  | { type: 'delivered'; id: string }
  | { type: 'online'; number: string };
