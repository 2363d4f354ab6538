// Gzip and zip. Loaded on demand.
import { IncipitError, show } from '../../core/errors.js';
import { collect, type ByteFile } from '../bytes/chunks.js';
import { gunzip } from '../bytes/gzip.js';
import type { TableBuilder } from '../table/table-builder.js';
import { zipEntries, type ZipEntry } from '../bytes/zip.js';

const SYSTEM_FILE = /(^|\/)(__MACOSX\/|\.[^/]|thumbs\.db$|desktop\.ini$)|\/$/i;
const NOTES = /(^|\/)[^/]*(read_?me|licen[cs]e|copying|changelog|liesmich|lisezmoi|leeme)[^/]*$/i;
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
  const likely = prefer(
    prefer(files, (name) => !NOTES.test(name)),
    (name) => LIST.test(name),
  );
  const [chosen, other] = likely.sort((a, b) => b.size - a.size);
  if (!chosen) throw new IncipitError('empty', 'The zip holds no list. Choose another file.');
  if (other) {
    const message = `Only ${show(chosen.name)} was read: the largest of ${likely.length} in the zip.`;
    builder.warn('left-out', message);
  }
  return { name: chosen.name, size: chosen.size, chunks: chosen.open() };
}

function prefer(entries: ZipEntry[], test: (name: string) => boolean): ZipEntry[] {
  const preferred = entries.filter(({ name }) => test(name));
  return preferred.length > 0 ? preferred : entries;
}
