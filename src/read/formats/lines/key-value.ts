// `key: value` and `key=value` on each line, as in flat YAML and .properties files.
import { IncipitError } from '../../../core/errors.js';
import { isComment } from '../../guess/header.js';
import { areCodes, valueHeading } from '../../guess/keyed.js';
import { columnOf, distinctShare, isNumeric } from '../../guess/values.js';
import { meaningOf } from '../../guess/vocabulary.js';
import { spaceAt } from '../../text/spaces.js';
import { unquote } from './markers.js';
import type { Dialect, Splitter, TextSample } from './text-sample.js';

const SPACE = 0x20;
const PAIRS = {
  ':': /^\s*(?<dash>- +)?(?<key>[^:,]{1,60}?) *:(?:\s+|(?<=^[A-Z\d]{2,}:)(?=\p{L}))(?<value>\S.*)/u,
  '=': /^\s*(?<key>[\w.-]{1,60}) *= *(?<value>\S.*)/,
};
/** A key with nothing after it, a section, or the start of a YAML document. */
const HEADING = /^\s*([^:]+:|\[.*\]|---|```\w*)$/;

export function asPairs(text: TextSample, lines: string[], usual: Dialect): Dialect | undefined {
  const entries = lines.filter((line) => !HEADING.test(line) && !isComment(line.trim()));
  const isYaml = /\.(ya?ml|properties)$/i.test(text.name);
  for (const [sign, pattern] of Object.entries(PAIRS)) {
    const found = entries.map((line) => pattern.exec(line)?.groups).filter((pair) => !!pair);
    if (found.length < 2 || found.length < entries.length / 2) continue;
    const keys = found.map(({ key }) => key.replace(/^["']|["']$/g, ''));
    const areSlugs = keys.every((key) => /^[a-z_][\w.-]*$/.test(key));
    const areFields = distinctShare(keys) <= 0.7 && (areSlugs || isYaml || keys.some(meaningOf));
    if (areFields) {
      throw new IncipitError(
        'unsupported',
        'Records of "key: value" lines, as in YAML, cannot be read. Save the list as CSV or JSON.',
      );
    }
    if (found.length < entries.length * 0.9 || found.some(({ dash }) => dash)) continue;
    const values = found.map(({ value }) => value);
    // "Alien: Covenant" is a name.
    const isPlain = isYaml || areSlugs || areCodes(keys) || isNumeric(values) || areCodes(values);
    if (distinctShare(keys) < 0.9 || !isPlain) {
      if (usual.format === 'csv') return undefined;
      return {
        ...usual,
        doubt: usual.doubt ?? `Each line was read as one name, not split at "${sign}".`,
      };
    }
    const dialect = text.read('csv', sign, () => splitAt(sign));
    if (text.options.header) return dialect;
    const names = ['key', valueHeading(columnOf(dialect.rows, 0), columnOf(dialect.rows, 1))];
    return { ...dialect, heading: { titles: 0, hasHeader: false, isSure: true, names } };
  }
}

function splitAt(sign: string): Splitter {
  const code = sign.charCodeAt(0);
  return (cells) => {
    const { bytes, starts, ends } = cells;
    const [start, end] = [starts[0], ends[0]];
    let at = start;
    while (at < end && bytes[at] !== code) at++;
    if (at === end || bytes[start] === 0x23) {
      const text = cells.text(0);
      if (HEADING.test(text) || text.startsWith('#')) return 'title';
      if (at === end) return true;
    }
    ends[0] = at;
    while (ends[0] > start && bytes[ends[0] - 1] === SPACE) ends[0]--;
    for (at++; at < end && spaceAt(bytes, at) > 0;) at += spaceAt(bytes, at);
    [starts[1], ends[1]] = [at, end];
    cells.count = 2;
    const comment = /^("[^"]*"|'[^']*'|[^"'].*?) +# /.exec(cells.text(1).slice(0, 500));
    if (comment) ends[1] = at + new TextEncoder().encode(comment[1]).length;
    unquote(cells, 0);
    unquote(cells, 1);
    return true;
  };
}
