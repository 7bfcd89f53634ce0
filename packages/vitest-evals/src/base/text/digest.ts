/** A quick 53-bit hash of a text, from two interleaved FNV-1a passes. It is not for security. */
export function hash53(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x01000193;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code ^ (low >>> 15), 0x85ebca6b);
  }
  // The low bits of a product depend on the low bits of its factors only, so mix the others in.
  low = Math.imul(low ^ (low >>> 16), 0xc2b2ae35);
  return (high >>> 11) * 2 ** 32 + ((low ^ (low >>> 15)) >>> 0);
}

/** The same as short text. */
export function digest(text: string): string {
  return hash53(text).toString(36);
}
