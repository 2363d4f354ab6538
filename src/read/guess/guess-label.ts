// Finds the column that names the rows: by the headings first, which the values may overrule.
import { couldBeLabel, isText, type Candidate } from './candidate.js';
import { headingFit, isBorrowed, isNameHeading, isPart } from './heading-fit.js';
import { best, distinctShare, share } from './values.js';
import { affiliationOf, mentionsAffiliation, wordsOf, type Meaning } from './vocabulary.js';

export interface LabelGuess {
  label: Candidate[];
  /** Another column that may be meant. */
  rival?: Candidate;
  /** Whether the rival is only worth searching, and no warning. */
  isSure?: boolean;
  /** The list of names whose first is the label. */
  aliases?: Candidate;
}

/** How many times as many different values another column needs, to overrule a heading. */
const OVERRULES = { affiliation: 1.3, role: 2, qualified: 4, plain: 10 };
/** From this many times on, it is at least worth a warning. */
const RIVALS = 2;
/** A column whose values look like names at least this much as the label's could take its place. */
const AS_GOOD = 0.8;
/**
 * With no heading to go by, a column's score is multiplied by this for each text column to its
 * left.
 */
const LATER = 0.85;
/**
 * A rival with less than this much of the label's share of distinct values is a place, not a name.
 */
const REPEATS = 0.97;
/** Labels repeat if they have at most this share of different values. */
const MANY_REPEATS = 0.7;

export function guessLabel(columns: Candidate[]): LabelGuess | undefined {
  // A record's cities or tags are not its name.
  const all = columns.filter((c) => !c.isList || isPlain(c));
  const guess = byNestedName(all) ?? byHeadings(all) ?? byValues(all);
  const [label] = guess?.label ?? [];
  const first = label?.isList && all.find((c) => c.name === `${label.name}.0`);
  return first ? { ...guess, label: [first], aliases: label } : guess;
}

function isPlain({ meaning }: Candidate): boolean {
  return meaning === 'name' || meaning === 'title';
}

/** Where `name` is text in some records and an object in others, each has one part of the label. */
function byNestedName(all: Candidate[]): LabelGuess | undefined {
  const outer = all.find((c) => isPlain(c) && !c.isList && c.values.length > 0);
  if (!outer) return undefined;
  const paths = all.filter((c) => c.name.startsWith(`${outer.name}.`));
  // In a CSV, `name.de` stands beside `name` in the same row.
  if (paths.some((c) => c.rows.some((row) => outer.rows.includes(row)))) return undefined;
  const inner = guessLabel(paths);
  return inner && { ...inner, label: [outer, ...inner.label] };
}

function byHeadings(all: Candidate[]): LabelGuess | undefined {
  // French "nombre" is a count.
  const texts = all.filter((c) => !c.isNumeric && c.values.length > 0 && !isFirstOfList(c));
  const plain = byPlainHeading(texts, all);
  if (plain && plain.length > 1) return { label: plain };
  const headed = plain?.[0] ?? best(texts, (c) => headingFit(c, all) * c.nameness);
  if (!headed) return undefined;

  const others = texts.filter((c) => c !== headed);
  const varied = best(others, (c) => (couldBeLabel(c) ? c.nameness : 0));
  const ratio = (varied?.distinct ?? 0) / headed.distinct;
  if (varied) {
    const kind = plain ? plainKind(headed, varied) : qualifiedKind(headed);
    const isOwnName = ratio >= 1 && isBorrowed(headed) && !varied.meaning && !varied.isPath;
    if (ratio >= OVERRULES[kind] || isOwnName) {
      const equal = others.find((c) => c !== varied && isAsGood(c, varied));
      return {
        label: [varied],
        rival: kind === 'affiliation' ? equal : headed,
        isSure: kind === 'role',
      };
    }
  }
  const twin = others.find((c) => (plain ? isPlainTwin(c, headed) : isTwin(c, headed, all)));
  if (twin) return preferEnglish(headed, twin, others);
  return { label: [headed], rival: ratio >= RIVALS ? varied : undefined };
}

/** A title that repeats beside a name is a job or a rank. */
function plainKind(headed: Candidate, varied: Candidate): keyof typeof OVERRULES {
  return headed.meaning === 'title' && isNameHeading(varied) ? 'role' : 'plain';
}

function qualifiedKind({ name }: Candidate): keyof typeof OVERRULES {
  return mentionsAffiliation(name) ? 'affiliation' : 'qualified';
}

function isFirstOfList({ isPath, name }: Candidate): boolean {
  return isPath && name.endsWith('.0');
}

/** A heading that is just `name` or `title`, or the parts of a person's name. */
function byPlainHeading(texts: Candidate[], all: Candidate[]): Candidate[] | undefined {
  const meaning = (wanted: Meaning) =>
    best(texts, (c) => (c.meaning === wanted ? c.nameness + (isText(c) ? 1 - c.nameness : 0) : 0));
  const part = (wanted: Meaning) => meaning(wanted) ?? texts.find((c) => isPart(c, wanted));
  const [name, first] = [meaning('name'), part('first')];
  // Beside a surname, a second name is a middle name.
  const second = first && texts.find((c) => c !== first && isSecondName(c));
  const last = part('last') ?? second;

  // "Name" is the surname beside "Vorname" and the given name beside "Surname", unless it is both.
  const other = first ?? last;
  const isWhole = name && other && share(name.values, (v, i) => v.includes(other.values[i])) > 0.5;
  const particles = all.filter((c) => c.meaning === 'particle');
  if (first && last && !isWhole) return [first, ...particles, last];
  if (name && other && !isWhole) return first ? [first, name] : [name, other];
  const whole = name ?? (other ? undefined : meaning('title'));
  return whole && [whole];
}

function isSecondName({ name }: Candidate): boolean {
  return /(second|2nd|family)[\W_]?name|name[\W_]?family|^(second|family)$/i.test(name);
}

/** With no heading to go by, the leftmost column that is full of distinct names. */
function byValues(all: Candidate[]): LabelGuess | undefined {
  const textsBefore = ({ at }: Candidate) => all.filter((c) => c.at < at && isText(c)).length;
  const column = best(all, (c) => c.nameness * LATER ** textsBefore(c));
  if (!column) return undefined;
  const others = all.filter((c) => c !== column);
  const spelled = others.find((c) => isSlugOf(column, c));
  if (spelled) return { label: [spelled] };
  const rival = others.find((c) => isAsGood(c, column));
  if (!rival) return { label: [column] };
  const isSure = distinctShare(rival.values) < distinctShare(column.values) * REPEATS;
  return { ...preferEnglish(column, rival, others), isSure };
}

/** "new-york" stands for "New York". */
function isSlugOf({ values }: Candidate, names: Candidate): boolean {
  const letters = (text: string) => wordsOf(text).join('');
  return (
    values.every((text) => /^[a-z\d_-]+$/.test(text)) &&
    share(
      names.values,
      (name, i) => /\p{Lu}/u.test(name) && letters(name) === letters(values[i] ?? ''),
    ) > 0.8
  );
}

function isAsGood(column: Candidate, label: Candidate): boolean {
  return couldBeLabel(column) && column.nameness > label.nameness * AS_GOOD;
}

/** `Nombre` beside `Name`, and `person.name` or `player_name` beside `title`. */
function isPlainTwin(column: Candidate, label: Candidate): boolean {
  const isOwnPath = column.isPath && !isBorrowed(column);
  const isHolder =
    label.meaning === 'title' && column.words.includes('thing') && !affiliationOf(column.name);
  const isOwnName = (isOwnPath || isHolder) && column.words.includes('name');
  const differs = column.values.some((text, i) => text !== label.values[i]);
  return (column.meaning === label.meaning || isOwnName) && isText(column) && differs;
}

/** As good by its heading, as `name_fr` is beside `name_en`, or a `Brand` before its `City`. */
function isTwin(column: Candidate, label: Candidate, all: Candidate[]): boolean {
  if (!couldBeLabel(column) || column.nameness <= label.nameness / 2) return false;
  const fit = headingFit(column, all);
  if (fit > 0) return fit >= headingFit(label, all) || isBorrowed(column) || isBorrowed(label);
  const isUnknown = column.words.every((word) => !word) && !affiliationOf(column.name);
  const isFirst = column.at < label.at && column.distinct >= label.distinct;
  return isUnknown && isFirst && affiliationOf(label.name) === 'city';
}

/** Of headings that differ only in a language's code, the English one. It is still a guess. */
function preferEnglish(label: Candidate, rival: Candidate, others: Candidate[]): LabelGuess {
  const own = wordsOf(label.name);
  const english = others.find((column) => {
    const words = wordsOf(column.name);
    const isSame = (word: string, i: number) =>
      word === own[i] || (/^eng?$/.test(word) && own[i].length <= 3);
    const isAsFull = column.values.length >= label.values.length;
    return (
      words.length === own.length && words.every(isSame) && isAsFull && isAsGood(column, label)
    );
  });
  return english ? { label: [english], rival: label } : { label: [label], rival };
}

/** Where the labels repeat: a text that tells the rows apart, whatever it is called. */
export function variedText(others: Candidate[], label: Candidate[]): Candidate | undefined {
  const labels = label[0].rows.map(({ texts }) => label.map(({ at }) => texts[at]).join());
  const distinct = new Set(labels).size;
  if (labels.length - distinct < 2 || distinct > labels.length * MANY_REPEATS) return undefined;
  const isVaried = (c: Candidate) =>
    !c.isList && c.nameness > AS_GOOD && c.distinct * MANY_REPEATS >= distinct;
  return best(others, (c) => (isVaried(c) ? c.nameness + Number(couldBeLabel(c)) : 0));
}

/** The columns that say what a row is, should its label be blank. */
export function fallbackLabels(others: Candidate[]): Candidate[] {
  const isOwnName = (c: Candidate) => c.words.includes('name') && !c.words.includes('other');
  const isVaried = (c: Candidate) => isText(c) && c.distinct > c.values.length / 2;
  return others.filter(
    (c) => !c.isNumeric && !c.topics.includes('prose') && (isOwnName(c) || isVaried(c)),
  );
}
