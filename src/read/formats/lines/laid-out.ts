// Lists that are laid out for people to read. Loaded on demand.
import { isColumnName } from '../../guess/header.js';
import { asAligned, MAX_LINE } from './aligned.js';
import { asPairs } from './key-value.js';
import { asIdsAndNames } from './leading-ids.js';
import { markersIn } from './markers.js';
import { TextSample, type Dialect } from './text-sample.js';

/** `usual` is how `separated` reads the text. Returns nothing where that is the best reading. */
export function laidOut(
  text: TextSample,
  usual: Dialect,
  separated: (text: TextSample) => Dialect,
): Dialect | undefined {
  const { bytes, name, options } = text;
  const lines = new TextDecoder()
    .decode(bytes)
    .split(/[\r\n]+/)
    .map((line) => line.slice(0, MAX_LINE).trimEnd())
    .filter(Boolean);
  if (options.separator === ' ') return asAligned(text, lines, usual);
  const { format, heading, rows } = usual;
  const header = heading.hasHeader ? rows[heading.titles].texts : [];
  if (format === 'csv' && header.length > 1 && header.some((t) => isColumnName(t, options))) return;

  const pairs = asPairs(text, lines, usual);
  if (pairs) return pairs;
  const markers = markersIn(lines, /\.(md|markdown)$/i.test(name));
  if (!markers) return asAligned(text, lines, usual) ?? asIdsAndNames(text, usual);
  const unmarked = separated(
    new TextSample(bytes, name, { ...options, header: options.header ?? false }, markers.unmark),
  );
  return { ...unmarked, doubt: markers.doubt ?? unmarked.doubt };
}
