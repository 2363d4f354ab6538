// Gzip and zip. Loaded on demand.
import { IncipitError } from '../../core/errors.js';
import { collect, peek, type ByteFile } from '../bytes/chunks.js';
import { gunzip } from '../bytes/gzip.js';
import { leftOut } from '../table/list-choice.js';
import type { TableBuilder } from '../table/table-builder.js';
import { zipEntries, type ZipEntry } from '../bytes/zip.js';

const SYSTEM_FILE = /(^|\/)(__MACOSX\/|\.[^/]|thumbs\.db$|desktop\.ini$)|\/$/i;
/** Notes by their name alone: `README_en.txt` and `LICENSE-MIT`, but not `license_holders.txt`. */
const NOTES =
  /(^|\/)((read_?me|liesmich|lisezmoi|leeme)[^/]*|(licen[cs]e|copying|changelog)([-_.](mit|apache|bsd|l?gpl|mpl|cc)[^/]*|\.(txt|md|rst))?)$/i;
/** Notes if they read like prose. */
const MAYBE_NOTES = /(read_?me|licen[cs]e|copying|changelog)[^/.]*(\.(txt|md))?$/i;
/** Tables about the list. */
const DESCRIPTION = /(data.?dict|code.?book|meta.?data|schema|datapackage|layout)[^/]*$/i;
const LIST = /(\.(csv|tsv|tab|txt|dic|dat|lst|jsonl?|ndjson|geojson|xlsx|gz|zip|incipit)|^[^.]*)$/i;

export function openGzip({ name, charset, chunks }: ByteFile): ByteFile {
  return { name: name.replace(/\.gz$/i, ''), charset, chunks: gunzip(chunks, 'gzip') };
}

/** Returns the list in a zip. A workbook is a zip too, and is read here and then. */
export async function openZip(zip: ByteFile, builder: TableBuilder): Promise<ByteFile | undefined> {
  const entries = zipEntries(await collect(zip.chunks, zip.size));
  const has = (pattern: RegExp) => entries.some(({ name }) => pattern.test(name));
  if (has(/^xl\/workbook\d*\.xml$/i)) {
    const { readWorkbook } = await import('./xlsx/xlsx.js');
    await readWorkbook(entries, builder);
    return;
  }
  if (has(/^(\[Content_Types\]\.xml|mimetype|Index\/Document\.iwa)$/)) {
    const message = 'Of office documents, only .xlsx can be read. Save the list as CSV or .xlsx.';
    throw new IncipitError('unsupported', message);
  }

  const files = entries.filter(({ name, size }) => size > 0 && !SYSTEM_FILE.test(name));
  const asked = builder.list.among(files);
  const lists = await listsAmong(files, builder);
  const chosen = asked ?? prefer(lists, (name) => !DESCRIPTION.test(name))[0];
  if (!chosen) throw new IncipitError('empty', 'The zip holds no list. Choose another file.');
  const others = lists.filter((list) => list !== chosen).map(({ name }) => name);
  if (!asked && others.length > 0) builder.warn('left-out', leftOut('file', chosen.name, others));
  builder.list.choose(chosen.name, [chosen.name, ...others].sort());
  builder.list.isClosed ||= asked !== undefined;
  return { name: chosen.name, size: chosen.size, chunks: chosen.open() };
}

/** The largest first. */
async function listsAmong(files: ZipEntry[], builder: TableBuilder): Promise<ZipEntry[]> {
  const notes = new Set<string>();
  for (const file of files) {
    if (NOTES.test(file.name) || (MAYBE_NOTES.test(file.name) && (await isProse(file)))) {
      notes.add(file.name);
      await builder.pause();
    }
  }
  return prefer(
    prefer(files, (name) => !notes.has(name)),
    (name) => LIST.test(name),
  ).sort((a, b) => b.size - a.size);
}

/** Most of its text is in lines with a run of small words, which names and cells seldom have. */
async function isProse(file: ZipEntry): Promise<boolean> {
  const [head] = await peek(file.open(), () => 2048);
  const text = new TextDecoder().decode(head);
  const sentences = text.split(/[\r\n]/).filter((line) => /^[^\t|]*( \p{Ll}+,?){4}/u.test(line));
  return sentences.join('').length > text.length / 3;
}

function prefer(entries: ZipEntry[], test: (name: string) => boolean): ZipEntry[] {
  const preferred = entries.filter(({ name }) => test(name));
  return preferred.length > 0 ? preferred : entries;
}
