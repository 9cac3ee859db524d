/** Nothing if a browser cannot read it. Safari 16 has neither `URL.parse` nor `URL.canParse`. */
export function readAddress(href: string, base: string): URL | undefined {
  try {
    return new URL(href, base);
  } catch {
    return undefined;
  }
}
