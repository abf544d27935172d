/** What a site's service worker knows of the site. */
export interface Deployment {
  /** Changes when any file does. */
  readonly version: string;
  /** Every file, relative to the worker. */
  readonly paths: readonly string[];
}
