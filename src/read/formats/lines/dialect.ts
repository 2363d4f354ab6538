import { show } from '../../../core/errors.js';
import { isColumnName, isCommentRow } from '../../guess/header.js';
import { best, columnOf, commonest, isNumeric, share } from '../../guess/values.js';
import type { ReadOptions } from '../../types.js';
import { TextSample, type Dialect } from './text-sample.js';
import { countsIn, isHunspell, splitAtSpace, stripFlags } from './word-lists.js';

/** From least to most likely to be part of a name, which settles a tie. */
const SEPARATORS = ['\t', ';', '|', ','];

/** A line of plain names starts with a letter, and has no id, no padding and no key. */
const MAY_BE_LAID_OUT = /^\P{L}|^[A-Z]{1,3}-?\d|^.[.)]|[:=]| {2}/u;

export async function guessDialect(
  sample: Uint8Array,
  name: string,
  options: ReadOptions,
): Promise<Dialect> {
  const text = new TextSample(sample, name, options);
  const usual = separated(text);
  const { format, heading, separator } = usual;
  const isSettled =
    options.separator === undefined
      ? format === 'hunspell' ||
        (format === 'csv' && (separator !== ',' || text.hint !== undefined))
      : options.separator !== ' ';
  if (isSettled) return usual;
  const lines = text.read('list', '').rows.slice(heading.titles);
  if (share(lines, ({ texts }) => MAY_BE_LAID_OUT.test(texts[0])) < 0.5) return usual;
  const { laidOut } = await import('./laid-out.js');
  return laidOut(text, usual, separated) ?? usual;
}

/** Reads the text as a table with a separator, as words with counts or flags, or as plain names. */
function separated(text: TextSample): Dialect {
  const { bytes, name, options, opening } = text;
  const separator = options.separator ?? text.hint;
  if (separator && separator !== ' ') return text.read('csv', separator);
  const list = text.read('list', '');
  if (separator === '') return list;
  const lines = list.rows.slice(list.heading.titles).map((row) => row.texts[0]);
  if (!separator && isHunspell(lines, name)) return text.read('hunspell', '', stripFlags);

  const present = separator ? [] : SEPARATORS.filter((s) => bytes.includes(s.charCodeAt(0)));
  const tables = present.map((candidate) => text.read('csv', candidate));
  const table = best(tables, (candidate) => tableScore(candidate, lines, options));
  // `uniq -c` pads its counts to seven characters.
  const isTally = /^(?=[ \d]{6}\d ) +\d+ /.test(opening);
  const counts = countsIn(
    lines,
    separator === ' ' || isTally,
    isTally ? ['first'] : ['last', 'first'],
  );
  // The commas of "the 1,234" and "of 987" do not make a table.
  if (counts && (!table || table.separator === ',')) {
    const dialect = text.read('frequencies', ' ', () => splitAtSpace(counts));
    const doubt = `The number in ${show(lines.at(-1))} was read as a count, not as part of a name.`;
    return counts.isSure ? dialect : { ...dialect, doubt };
  }
  if (separator) return text.read('csv', separator);
  if (table) return table;

  const common = present.find((s) => share(lines, (line) => line.includes(s)) > 0.5);
  return {
    ...list,
    doubt: common && `Each line was read as one name, not split at ${show(common)}.`,
  };
}

/** 0 when the separator is more likely a part of the names. */
function tableScore({ rows, heading, separator }: Dialect, lines: string[], options: ReadOptions) {
  const table = rows.slice(heading.titles).filter(({ texts }) => !isCommentRow(texts, 1));
  const widths = table.map((row) => row.texts.length);
  const split = share(widths, (width) => width > 1);
  if (split === 0) return 0;
  const usual = commonest(widths.filter((width) => width > 1));
  const even = share(widths, (width) => width === usual);
  const { texts } = table[0];
  const isNamed = texts.length > 1 && texts.some((text) => isColumnName(text, options));
  if (heading.hasHeader && isNamed) return 2 + split + even;

  const isAsked = options.header || [options.label, options.weight].flat().some(Boolean);
  const hasNumbers = texts.some((_, column) => isNumeric(columnOf(table, column)));
  // "Portland, Maine" is a name: programs put no space after a separator.
  // Nor do they put one in brackets, as "Oslo (700,000)" has it.
  const isCsv = (line: string) => /,([^ ]|$)|", |, "|', '/.test(line.replace(/\([^()]*\)/g, ''));
  const isProse = separator === ',' && share(lines, isCsv) < 0.5 * split;
  if (isProse && !hasNumbers && !isAsked) return 0;
  const isEvident = separator === '\t' || (hasNumbers && heading.hasHeader);
  return split >= (isEvident ? 0.5 : 0.66) ? split + even / 2 : 0;
}
