import { IncipitError } from '../errors.js';
import {
  aligned,
  ALIGNMENT,
  ARRAY_TYPES,
  checksum,
  FIELDS,
  HEADER_SIZE,
  isSplitFile,
  MAGIC,
  VERSION,
} from './container.js';

interface ArrayReference {
  array: keyof typeof ARRAY_TYPES;
  offset: number;
  length: number;
}

function damaged(problem: string): IncipitError {
  return new IncipitError('malformed', `The saved index ${problem}. Download or build it again.`);
}

/** The arrays of the result are views of `input`, unless it is not aligned for them. */
export function unpack(input: Uint8Array): unknown {
  if (input.length === 0)
    throw new IncipitError('empty', 'The saved index is empty. Build it again.');
  if (input.subarray(0, MAGIC.length).some((byte, i) => byte !== MAGIC[i])) {
    const remedy = 'Make one with toBytes or "incipit build", or read a list with readIndex.';
    throw new IncipitError('unsupported', `These bytes are not a saved index. ${remedy}`);
  }
  if (isSplitFile(input)) {
    const remedy = 'Serve its folder, and give a field or a client the URL of index.incipit.';
    throw new IncipitError('unsupported', `This is one file of a split list. ${remedy}`);
  }
  if (input.length < HEADER_SIZE) throw damaged('is cut short');

  const bytes = input.byteOffset % 8 === 0 ? input : new Uint8Array(input);
  const header = new DataView(bytes.buffer, bytes.byteOffset);
  const version = header.getUint32(FIELDS.version, true);
  if (version > VERSION) {
    const problem = `The saved index has format version ${version}, and this release reads up to ${VERSION}`;
    throw new IncipitError('unsupported', `${problem}. Update incipit, or build the index again.`);
  }
  const length = header.getUint32(FIELDS.length, true);
  if (bytes.length < length) throw damaged(`is cut short, at ${bytes.length} of ${length} bytes`);
  const isIntact =
    version >= 1 &&
    bytes.length === length &&
    length % ALIGNMENT === 0 &&
    checksum(bytes) === header.getInt32(FIELDS.checksum, true);
  if (!isIntact) throw damaged('is damaged');

  const manifestEnd = HEADER_SIZE + header.getUint32(FIELDS.manifestLength, true);
  const body = bytes.byteOffset + aligned(manifestEnd);
  const json = new TextDecoder().decode(bytes.slice(HEADER_SIZE, manifestEnd));
  return JSON.parse(json, (_, value: Partial<ArrayReference> | null) =>
    value?.array
      ? new ARRAY_TYPES[value.array](
          bytes.buffer as ArrayBuffer,
          body + value.offset!,
          value.length,
        )
      : value,
  );
}
