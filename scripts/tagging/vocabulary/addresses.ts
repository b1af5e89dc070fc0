// Web addresses.

/** Any scheme will do: a webcam's stream may be `rtsp://`. */
const ADDRESS = /^[a-z][a-z\d+.-]*:\/\/[^\s/]/i;
/** An address whose `https://` is missing or mistyped. */
const HOST_AND_PATH =
  /^(?:(h\w{2,4})[:;/]+)?((?:[\p{L}\d-]+\.)+(?:\p{L}{2,}|\d+\.\d+\.\d+)(?:[:/?#]\S*)?)$/iu;

/** An address that was copied from a page's source, with the attributes that follow it there. */
const WITH_ATTRIBUTES = /^(https?:\/\/[^\s"]+)"\s+[\w-]+=/;

export const beforeAttributes = (text: string): string | undefined =>
  WITH_ATTRIBUTES.exec(text)?.[1];

export const isAddress = (text: string): boolean =>
  ADDRESS.test(text) && !WITH_ATTRIBUTES.test(text);

/** The whole address that `text` is, but for its scheme or what was copied with it. */
export function completedAddress(text: string): string | undefined {
  const [, scheme, rest] = HOST_AND_PATH.exec(text) ?? [];
  return rest ? `${scheme === 'http' ? scheme : 'https'}://${rest}` : beforeAttributes(text);
}
