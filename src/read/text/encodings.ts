// Everything but plain UTF-8. Loaded on demand.
import { ByteList } from '../../core/base/bytes.js';
import { encodeText } from '../../core/base/utf8.js';
import { IncipitError, show } from '../../core/errors.js';
import { peek, type Chunks } from '../bytes/chunks.js';
import { CODE_PAGES, costOf } from './code-pages.js';
import { encodingNamed, loadDecoders } from './decoders.js';
import type { TableBuilder } from '../table/table-builder.js';
import { isUtf8, validSize } from './utf8.js';

/** Bytes such as those of ä and é mean the same in the main Latin code pages, and so tell little. */
const IS_TELLING = Array.from({ length: 256 }, (_, byte) => {
  return byte > 0x7f && !'ßáâäçéëíîóôöúü'.includes(String.fromCharCode(byte).toLowerCase());
});
/** The detector reads on until it has seen this many telling bytes, or this far. */
const EVIDENCE_BYTES = 1000;
const LOOKAHEAD = 2 ** 23;
/** A rival reading within this cost, about 20 to 1, is worth a warning. */
const CLOSE_CALL = 3;
/** So few accents say little of their language, and a rare code page loses by its rarity alone. */
const FEW_ACCENTS = 6;
const CLEAR_LEAD = 7;
/** Everyday Western letters, whose bytes are the same or rare letters in other code pages. */
const PLAIN = /^[ßàáãäåçéêíñóôöúü]+$/i;

export async function* transcode(chunks: Chunks, encoding: string): Chunks {
  const decode = (await loadDecoders())(encoding, true);
  const encoder = new TextEncoder();
  const convert = (chunk?: Uint8Array) => {
    try {
      return encoder.encode(decode(chunk));
    } catch {
      const message = `The file is not valid ${encoding}. It is cut short, or has another encoding.`;
      throw new IncipitError('malformed', message);
    }
  };
  for await (const chunk of chunks) yield convert(chunk);
  yield convert();
}

/** The encoding that was asked for or that the first bytes show, unless it is UTF-8 or unknown. */
export function encodingOf(head: Uint8Array, asked?: string): string | undefined {
  // Plain "utf-16" names no byte order.
  const encoding = asked && !/^utf-?16$/i.test(asked) ? canonicalName(asked) : utf16Order(head);
  if (encoding?.startsWith('utf-16')) return encoding;
  if (asked && !encoding) return 'utf-16le';
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length;
  if (controls > 1 && controls > head.length / 100) {
    throw new IncipitError(
      'unsupported',
      'This is not a list of names. Use text, CSV, JSON or .xlsx, as it is or in gzip or zip.',
    );
  }
  return encoding === 'utf-8' ? undefined : encoding;
}

function canonicalName(label: string): string {
  const encoding = encodingNamed(label);
  if (encoding) return encoding;
  const message = `The encoding ${show(label)} is unknown. Use one such as "windows-1252".`;
  throw new IncipitError('argument', message);
}

function utf16Order(head: Uint8Array): string | undefined {
  const [a, b, c, d] = head;
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? undefined : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  const count = (wanted: number) => head.filter((byte) => byte === wanted).length;
  if (count(0) < 2 && isUtf8(head)) return;
  // Line ends, digits and Latin letters have a zero byte, always on the same side.
  const [little, big] = ['utf-16le', 'utf-16be'].map((encoding) => {
    const text = new TextDecoder(encoding).decode(head, { stream: true });
    const odd = text.match(/[^\P{Cc}\t\n\r]|[\ufffd\p{Co}]/gu)?.length ?? 0;
    const lines = text.split(/[\n\r]/).length - 1;
    const plain = text.replace(/[^ -~]/g, '').length;
    const isText =
      odd < Math.max(1, lines / 2) && (lines * 3 > count(0x0a) || plain * 2 > text.length);
    return isText ? lines * 10 + plain : 0;
  });
  if (little !== big) return little > big ? 'utf-16le' : 'utf-16be';
}

/**
 * Finds the likeliest encoding of text that is not valid UTF-8 from `start` on. A code page that a
 * server has `declared` takes the place of the guess.
 */
export async function detectCodePage(
  chunks: Chunks,
  start: number,
  builder: TableBuilder,
  declared?: string,
): Promise<[encoding: string, all: Chunks]> {
  let at = start;
  let seen = 0;
  const [sample, all] = await peek(chunks, (bytes) => {
    for (; at < bytes.length && at < start + LOOKAHEAD; at++) {
      if (IS_TELLING[bytes[at]] && ++seen > EVIDENCE_BYTES) return at;
    }
    return start + LOOKAHEAD;
  });
  const words = accentedWords(sample, start);
  const valid = words.filter(isUtf8).length;
  // Two bytes of a code page can be valid UTF-8 by chance, but half of all words cannot.
  if (valid > 1 && valid * 2 >= words.length) return ['utf-8', all];

  const known = declared && encodingNamed(declared);
  if (known && !known.startsWith('utf')) return [known, all];

  const decoderFor = await loadDecoders();
  const evidence = Uint8Array.from(words.flatMap((word) => [...word, 0x0a]));
  const readings = [];
  for (const page of CODE_PAGES) {
    const text = decoderFor(page.encoding, false)(evidence);
    readings.push({ encoding: page.encoding, text, cost: costOf(text, page, decoderFor) });
    await builder.pause();
  }
  const [first, ...others] = readings.sort((a, b) => a.cost - b.cost);
  if (valid > 0 && first.encoding === 'windows-1252' && valid * 10 >= words.length) {
    return ['utf-8', all];
  }
  const rival = others.find(({ text }) => text !== first.text);
  if (rival && rival.cost - first.cost < leadNeeded(first)) {
    const [ours, theirs] = [first.text.split('\n'), rival.text.split('\n')];
    const word = ours.findIndex((text, i) => text !== theirs[i]);
    builder.warn(
      'encoding',
      `The file was read as ${first.encoding}, which gives ${show(ours[word])}. ` +
        `If that should be ${show(theirs[word])}, choose ${rival.encoding}.`,
    );
  }
  return [first.encoding, all];
}

/** How much better than any other a reading must fit, to be taken with no warning. */
function leadNeeded({ encoding, text }: { encoding: string; text: string }): number {
  const accents = [...text].filter((char) => char > '\x7f');
  if (accents.length > FEW_ACCENTS) return CLOSE_CALL;
  return encoding === 'windows-1252' && PLAIN.test(accents.join('')) ? CLOSE_CALL : CLEAR_LEAD;
}

/** The distinct runs of letters that have a byte over 0x7f. No trail byte is below 0x40. */
function accentedWords(bytes: Uint8Array, start: number): Uint8Array[] {
  const words = new Map<string, Uint8Array>();
  let taken = 0;
  for (let at = start; at < bytes.length; at++) {
    if (bytes[at] < 0x80 || (taken > EVIDENCE_BYTES && !IS_TELLING[bytes[at]])) continue;
    let from = at;
    while (from > at - 12 && bytes[from - 1] >= 0x40) from--;
    while (at < from + EVIDENCE_BYTES && bytes[at] >= 0x40) at++;
    const word = bytes.subarray(from, at);
    words.set(word.join(), word);
    taken += word.length;
  }
  return [...words.values()];
}

/** Reads the bytes that are not UTF-8 as windows-1252. */
export async function repairUtf8(bytes: Uint8Array): Promise<Uint8Array> {
  const decoderFor = await loadDecoders();
  const upperHalf = decoderFor('windows-1252', false)(new Uint8Array(128).map((_, i) => i + 128));
  const mended = new ByteList(bytes.length * 2);
  for (let at = 0; at < bytes.length;) {
    const size = validSize(bytes, at);
    if (size > 0) mended.append(bytes, at, at + size);
    else encodeText(upperHalf[bytes[at] - 0x80], mended);
    at += size || 1;
  }
  return mended.view();
}
