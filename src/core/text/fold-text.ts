import { ByteList, emptySlice, pointAt } from '../base/bytes.js';
import { decodeText, encodeText } from '../base/utf8.js';
import { MAX_QUERY_LENGTH } from '../limits.js';
import { Folded, SPACE } from './folded.js';

const encoded = new ByteList();

/** Folds what somebody typed. */
export function foldText(text: string, into: Folded): Folded {
  encoded.length = 0;
  encodeText(text.slice(0, MAX_QUERY_LENGTH), encoded);
  return into.clear().add(pointAt(emptySlice(), encoded.bytes, 0, encoded.length));
}

export function wordsOf(text: string): string[] {
  const { bytes, length } = foldText(text, new Folded());
  return decodeText(bytes, 0, length).split(String.fromCharCode(SPACE));
}
