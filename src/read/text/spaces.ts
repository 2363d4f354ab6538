const SPACE = 0x20;

/** The size of the space, control, no-break space or byte-order mark that starts at `at`, or 0. */
export function spaceAt(bytes: Uint8Array, at: number): number {
  const byte = bytes[at];
  if (byte < 0xc2) return byte <= SPACE ? 1 : 0;
  if (byte === 0xc2) return bytes[at + 1] === 0xa0 ? 2 : 0;
  const code = (byte << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
  // The mark, and the zero-width, narrow and ideographic spaces.
  return code === 0xefbbbf || code === 0xe2808b || code === 0xe280af || code === 0xe38080 ? 3 : 0;
}

export function spaceBefore(bytes: Uint8Array, end: number): number {
  const byte = bytes[end - 1];
  if (byte < 0x80) return byte <= SPACE ? 1 : 0;
  return spaceAt(bytes, end - 2) === 2 ? 2 : spaceAt(bytes, end - 3) === 3 ? 3 : 0;
}
