import { existsSync, mkdirSync, readFileSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { IncipitError } from '../core/errors.js';
import { RowBuffer } from '../core/rows/table.js';
import type { Segment } from '../core/segment.js';
import { decodeHead, decodePart, fileOf, hashOf, HEAD_FILE } from '../core/split/format.js';
import type { Catalog, Part } from '../core/split/format.js';
import { writeSplit } from '../core/split/write-split.js';
import type { HoldsMore } from './columns.js';
import { explain, writeWhole } from './files.js';

/** The head before this one. Its parts stay for one more build, for visitors who still hold it. */
const PREVIOUS_FILE = 'previous.incipit';

const readIfThere = (path: string) => (existsSync(path) ? readFileSync(path) : undefined);

/** Nothing, for a file that is no head. */
async function partsOf(file: Uint8Array | undefined, folder: string) {
  const head = file && (await decodeHead(file).catch(() => undefined));
  if (!head) return undefined;
  const catalogs: Catalog[] = [head];
  const ofFilters = head.filters?.flatMap(({ names }) => names) ?? [];
  for (const name of ofFilters) {
    const there = readIfThere(join(folder, fileOf(name)));
    const part = there && (await decodePart(there, head.layout).catch(() => undefined));
    for (const [, catalog] of part?.catalogs ?? []) catalogs.push(catalog);
  }
  const ofCatalogs = catalogs.flatMap(({ words, pages, ids }) => [words.names, pages.names, ids]);
  return [ofFilters, head.endings?.names ?? [], ...ofCatalogs].flat();
}

/** Whether the build with this head has published what is now left out. */
async function showsMore(file: Uint8Array | undefined, folder: string, holdsMore: HoldsMore) {
  const head = file && (await decodeHead(file).catch(() => undefined));
  if (!head) return false;
  for (const name of head.ids) {
    const there = readIfThere(join(folder, fileOf(name)));
    const part = there && (await decodePart(there, head.layout).catch(() => undefined));
    if (part && holdsMore({ layout: head.layout, rows: rowsOf(part) })) return true;
  }
  return false;
}

function rowsOf({ cells, ends }: Part): RowBuffer {
  const rows = new RowBuffer();
  ends.forEach((end, row) => {
    rows.data.append(cells, ends[row - 1] ?? 0, end);
    rows.endRow();
  });
  return rows;
}

/**
 * Parts first and the head last, so that the folder holds a whole list at every moment. A build that
 * is interrupted only leaves some unused parts behind.
 */
export async function writeFolder(
  folder: string,
  segment: Segment,
  filters: string[],
  holdsMore?: HoldsMore,
) {
  if (existsSync(folder) && !statSync(folder).isDirectory()) {
    throw new IncipitError('argument', `${folder} is a file. With --split, give -o a folder.`);
  }
  const [headPath, previousPath] = [HEAD_FILE, PREVIOUS_FILE].map((name) => join(folder, name));
  const isNew = !existsSync(folder);
  const added: string[] = [];
  const sizes = new Map<string, number>();
  const onPart = (name: string, file: Uint8Array) => {
    const path = join(folder, fileOf(name));
    const there = readIfThere(path);
    if (!there) added.push(path);
    // No head names it yet, so it need not be written atomically, which would delay Ctrl-C to the
    // last part.
    if (!there?.equals(file)) writeFileSync(path, file, { flush: true });
    sizes.set(name, file.length);
  };
  let head, oldHead, olderHead;
  try {
    mkdirSync(folder, { recursive: true });
    [oldHead, olderHead] = [headPath, previousPath].map(readIfThere);
    head = writeSplit(segment, { gzip: gzipSync, onPart }, { filters });
    writeWhole(headPath, head);
  } catch (error) {
    for (const path of added) rmSync(path, { force: true });
    if (isNew && existsSync(folder)) rmdirSync(folder);
    throw explain(error, `write ${folder}`);
  }

  const [oldParts, olderParts] = await Promise.all(
    [oldHead, olderHead].map((file) => partsOf(file, folder)),
  );
  const hasLeftOut =
    holdsMore &&
    ((await showsMore(oldHead, folder, holdsMore)) ||
      (await showsMore(olderHead, folder, holdsMore)));
  if (hasLeftOut) {
    // A column that is left out must not stay public. Visitors who miss a part fetch the new head.
    const earlier = [...(oldParts ?? []), ...(olderParts ?? [])];
    for (const name of earlier) if (!sizes.has(name)) removePart(folder, name);
    if (olderParts) rmSync(previousPath);
  } else if (oldParts && !oldHead!.equals(head) && (olderParts || !olderHead)) {
    const kept = new Set([...sizes.keys(), ...oldParts]);
    for (const name of olderParts ?? []) if (!kept.has(name)) removePart(folder, name);
    writeWhole(previousPath, oldHead!);
  }
  const bytes = [...sizes.values()].reduce((sum, size) => sum + size, head.length);
  return { headPath, files: sizes.size + 1, bytes };
}

/** Only if its content shows that a build wrote it. */
function removePart(folder: string, name: string): void {
  const path = join(folder, fileOf(name));
  const there = readIfThere(path);
  if (there && hashOf(there) === name) rmSync(path);
}
