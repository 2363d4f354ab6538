import { IncipitError } from '../../core/errors.js';
import { checkSize, type Chunks } from './chunks.js';
import { damaged, gunzip } from './gzip.js';

export interface ZipEntry {
  name: string;
  /** After decompression. */
  size: number;
  open(): Chunks;
}

const END_RECORD = 0x06054b50;
const END_LOCATOR_64 = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands for a number that is in the Zip64 field. */
const IN_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;

/** Lists the files of a zip from its directory, which is at the end. */
export function zipEntries(zip: Uint8Array): ZipEntry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const checked = (at: number, size: number) => {
    if (at < 0 || at + size > zip.length) throw damaged('zip');
    return at;
  };
  const u16 = (at: number) => view.getUint16(checked(at, 2), true);
  const u32 = (at: number) => view.getUint32(checked(at, 4), true);
  const u64 = (at: number) => u32(at) + u32(at + 4) * 2 ** 32;

  let end = zip.length - 22;
  while (u32(end) !== END_RECORD) if (--end < zip.length - 2 ** 17) throw damaged('zip');
  const end64 = end >= 20 && u32(end - 20) === END_LOCATOR_64 ? u64(end - 12) : undefined;
  const count = end64 === undefined ? u16(end + 10) : u64(end64 + 32);
  if (count > 0xffff) {
    throw new IncipitError('too-large', 'The zip holds over 65,535 files. Unpack the list first.');
  }

  const entries: ZipEntry[] = [];
  for (let at = end64 === undefined ? u32(end + 16) : u64(end64 + 48); entries.length < count;) {
    if (u32(at) !== DIRECTORY_ENTRY) throw damaged('zip');
    const [flags, method, crc] = [u16(at + 8), u16(at + 10), u32(at + 16)];
    const extraStart = at + 46 + u16(at + 28);
    const extraEnd = extraStart + u16(at + 30);
    let field = extraStart;
    while (field + 4 <= extraEnd && u16(field) !== 1) field += 4 + u16(field + 2);
    field -= 4;
    const [size, packedSize, header] = [24, 20, 42].map((offset) =>
      u32(at + offset) === IN_ZIP64 ? u64((field += 8)) : u32(at + offset),
    );
    const name = new TextDecoder().decode(zip.subarray(at + 46, extraStart)).replaceAll('\\', '/');
    const open = () => {
      if (flags & 1 || (method !== STORED && method !== DEFLATED)) {
        const cause = flags & 1 ? 'has a password' : 'uses a rare kind of compression';
        throw new IncipitError('unsupported', `The zip ${cause}. Unpack it first.`);
      }
      checkSize(size);
      const start = checked(header + 30 + u16(header + 26) + u16(header + 28), packedSize);
      return atMost(
        size,
        gunzip(asGzip(zip.subarray(start, start + packedSize), method, crc, size), 'zip'),
      );
    };
    entries.push({ name, size, open });
    at = extraEnd + u16(at + 32);
  }
  return entries;
}

/** The limits are checked against the size that the directory gives, so it must hold. */
async function* atMost(size: number, chunks: Chunks): Chunks {
  for await (const chunk of chunks) {
    if ((size -= chunk.length) < 0) throw damaged('zip');
    yield chunk;
  }
}

/** Gzip has the same compression and checksum, so its reader both inflates and checks an entry. */
async function* asGzip(data: Uint8Array, method: number, crc: number, size: number): Chunks {
  yield Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0);
  for (let at = 0; at < data.length; at += 0xffff) {
    const piece = data.subarray(at, at + 0xffff);
    if (method === STORED) yield storedBlockHeader(piece.length);
    yield piece;
  }
  if (method === STORED) yield storedBlockHeader(0);
  yield Uint8Array.from([crc, size].flatMap((n) => [n, n >> 8, n >> 16, n >> 24]));
}

/** The empty block is the last. */
function storedBlockHeader(length: number): Uint8Array {
  return Uint8Array.of(length === 0 ? 1 : 0, length, length >> 8, ~length, ~length >> 8);
}
