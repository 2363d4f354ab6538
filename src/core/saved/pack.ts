import {
  aligned,
  ARRAY_TYPES,
  checksum,
  FIELDS,
  HEADER_SIZE,
  MAGIC,
  VERSION,
} from './container.js';

/** Any tree of JSON values and typed arrays, as one checked buffer. */
export function pack(tree: object): Uint8Array<ArrayBuffer> {
  const sections: { bytes: Uint8Array; offset: number }[] = [];
  let size = 0;
  const json = JSON.stringify(tree, (_, value: unknown) => {
    if (!ArrayBuffer.isView(value)) return value;
    const [array, type] = Object.entries(ARRAY_TYPES).find(([, type]) => value instanceof type)!;
    const offset = size;
    sections.push({
      bytes: new Uint8Array(value.buffer, value.byteOffset, value.byteLength),
      offset,
    });
    size += aligned(value.byteLength);
    return { array, offset, length: value.byteLength / type.BYTES_PER_ELEMENT };
  });
  const manifest = new TextEncoder().encode(json);
  const body = aligned(HEADER_SIZE + manifest.length);

  const bytes = new Uint8Array(body + size);
  bytes.set(MAGIC);
  bytes.set(manifest, HEADER_SIZE);
  for (const section of sections) bytes.set(section.bytes, body + section.offset);
  const header = new DataView(bytes.buffer);
  header.setUint32(FIELDS.version, VERSION, true);
  header.setUint32(FIELDS.length, bytes.length, true);
  header.setUint32(FIELDS.manifestLength, manifest.length, true);
  header.setInt32(FIELDS.checksum, checksum(bytes), true);
  return bytes;
}
