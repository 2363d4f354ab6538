// Writes the zips and workbooks that the tests read.
import { crc32, deflateRawSync } from 'node:zlib';

function numbers(sizes, ...values) {
  const bytes = Buffer.alloc(sizes.length * 4);
  let at = 0;
  values.forEach((value, i) => (at = bytes.writeUIntLE(value, at, Number(sizes[i]))));
  return bytes.subarray(0, at);
}

/** `sizes` overrides the size that the zip claims for a file. */
export function zip(files, { isStored = false, sizes = {} } = {}) {
  const [parts, directory] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), Buffer.from(content)];
    const packed = isStored ? data : deflateRawSync(data);
    const facts = [
      20,
      0,
      isStored ? 0 : 8,
      0,
      crc32(data),
      packed.length,
      sizes[path] ?? data.length,
    ];
    const shared = numbers('222444422', ...facts, name.length, 0);
    parts.push(numbers('4', 0x04034b50), shared, name, packed);
    directory.push(
      numbers('42', 0x02014b50, 20),
      shared,
      numbers('22244', 0, 0, 0, 0, offset),
      name,
    );
    offset += 30 + name.length + packed.length;
  }
  const count = Object.keys(files).length;
  const list = Buffer.concat(directory);
  const end = numbers('4422442', 0x06054b50, 0, count, count, list.length, offset, 0);
  return Buffer.concat([...parts, list, end]);
}

const escape = (text) => text.replace(/[<&]/g, (char) => (char === '<' ? '&lt;' : '&amp;'));

export const sheetOf = (rows) =>
  rows
    .map((row) => row.map((text) => `<c t="inlineStr"><is><t>${escape(text)}</t></is></c>`))
    .map((cells) => `<row>${cells.join('')}</row>`)
    .join('');

/** The files of a workbook with one sheet. */
export const workbook = (sheetData, parts = {}) => ({
  'xl/workbook.xml': '<workbook><sheets><sheet name="One" r:id="a"/></sheets></workbook>',
  'xl/_rels/workbook.xml.rels':
    '<Relationships><Relationship Id="a" Target="/xl/worksheets/sheet1.xml"/></Relationships>',
  'xl/worksheets/sheet1.xml': `<?xml version="1.0"?><worksheet><sheetData>${sheetData}</sheetData></worksheet>`,
  ...parts,
});
