// Finds the column that names the rows: by the headings first, which the values may overrule.
import { isText, type Candidate } from './candidate.js';
import { best, share, wordCount } from './values.js';
import { mentionsAffiliation, wordsOf, type Meaning } from './vocabulary.js';

export interface LabelGuess {
  label: Candidate[];
  /** Another column that may be meant. */
  rival?: Candidate;
}

/** How many times as many different values another column needs, to overrule a heading. */
const OVERRULES = { affiliation: 1.3, qualified: 4, plain: 10 };
/** From this many times on, it is at least worth a warning. */
const RIVALS = 2;
/** The start of a path that leads to the record's own fields, as `person.name` does. */
const OWN_FIELDS =
  /^(names?|person|user|profile|attributes|properties|fields|data|node|_source)\./i;

export function guessLabel(all: Candidate[]): LabelGuess | undefined {
  // French "nombre" is a count.
  const texts = all.filter((c) => !c.isNumeric && c.values.length > 0);
  const plain = byPlainHeading(texts, all);
  if (plain && plain.length > 1) return { label: plain };
  const headed = plain?.[0] ?? best(texts, (c) => headingFit(c, texts) * c.nameness);
  if (!headed) return byValues(all);

  const others = texts.filter((c) => c !== headed);
  const varied = best(others, (c) => (couldBeLabel(c) ? c.nameness : 0));
  const ratio = (varied?.distinct ?? 0) / headed.distinct;
  const kind = plain ? 'plain' : mentionsAffiliation(headed.name) ? 'affiliation' : 'qualified';
  const isOwnName = ratio >= 1 && isBorrowed(headed) && !varied?.meaning && !varied?.isPath;
  if (varied && (ratio >= OVERRULES[kind] || isOwnName)) {
    const equal = others.find((c) => c !== varied && isAsGood(c, varied));
    return { label: [varied], rival: kind === 'affiliation' ? equal : headed };
  }
  const twin = others.find((c) =>
    plain
      ? isPlainTwin(c, headed)
      : couldBeLabel(c) && c.nameness > headed.nameness / 2 && isTwin(c, headed, texts),
  );
  if (twin) return preferEnglish(headed, twin, others);
  return { label: [headed], rival: ratio >= RIVALS ? varied : undefined };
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

/** "Primer apellido" is a surname, but "last_login" is not. */
function isPart({ words, name }: Candidate, part: Meaning): boolean {
  return words.includes(part) && (words.includes('name') || !/first|last/i.test(name));
}

function isSecondName({ name }: Candidate): boolean {
  return /(second|2nd|family)[\W_]?name|name[\W_]?family|^(second|family)$/i.test(name);
}

/** How well a heading such as `city` or `shop_name` suits a label, from 0 to about 1. */
function headingFit(column: Candidate, texts: Candidate[]): number {
  const { meaning, words, at, distinct } = column;
  const isThing = meaning === 'thing' || (words.includes('thing') && words.includes('name'));
  if (words.includes('name') && !words.includes('id')) {
    const fit = words.includes('other') || (isBorrowed(column) && !isThing) ? 0.6 : 1;
    return isThing ? fit + 0.05 : fit;
  }
  // A city that is the same on many rows is not what the rows are about.
  const isDetail = texts.some(
    (left) => left.at < at && !left.meaning && isText(left) && left.distinct > distinct * 1.5,
  );
  if (isDetail) return 0;
  return isThing ? 0.95 : isPart(column, 'first') || isPart(column, 'last') ? 0.9 : 0;
}

/** With no heading to go by, the leftmost column that is full of distinct names. */
function byValues(all: Candidate[]): LabelGuess | undefined {
  const column = best(
    all,
    (c) => c.nameness * 0.85 ** all.filter((l) => l.at < c.at && isText(l)).length,
  );
  if (!column) return undefined;
  const others = all.filter((c) => c !== column);
  const rival = others.find((c) => c.meaning === 'name' || c.nameness > column.nameness * 0.8);
  return rival ? preferEnglish(column, rival, others) : { label: [column] };
}

/** Addresses, notes and ids differ on every row too. */
function couldBeLabel(column: Candidate): boolean {
  const { topics, words, values } = column;
  if (topics.includes('prose') || topics.includes('address') || words.includes('id')) return false;
  return isText(column) && share(values, (text) => /\d/.test(text) || wordCount(text) > 6) < 0.5;
}

function isAsGood(column: Candidate, label: Candidate): boolean {
  return couldBeLabel(column) && column.nameness > label.nameness * 0.8;
}

/** `habitat.name` may be the name of something else than the record. */
function isBorrowed({ name, isPath }: Candidate): boolean {
  return isPath && !OWN_FIELDS.test(name);
}

/** `Nombre` beside `Name`, and `person.name` beside `title`. */
function isPlainTwin(column: Candidate, label: Candidate): boolean {
  const isOwnName = column.isPath && !isBorrowed(column) && column.words.includes('name');
  const differs = column.values.some((text, i) => text !== label.values[i]);
  return (column.meaning === label.meaning || isOwnName) && differs;
}

/** As good by its heading, as `name_fr` is beside `name_en`. */
function isTwin(column: Candidate, label: Candidate, texts: Candidate[]): boolean {
  const fit = headingFit(column, texts);
  return fit >= headingFit(label, texts) || (fit > 0 && (isBorrowed(column) || isBorrowed(label)));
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

/** The columns that say what a row is, should its label be blank. */
export function standIns(others: Candidate[]): Candidate[] {
  const isOwnName = (c: Candidate) => c.words.includes('name') && !c.words.includes('other');
  const isVaried = (c: Candidate) => isText(c) && c.distinct > c.values.length / 2;
  return others.filter(
    (c) => !c.isNumeric && !c.topics.includes('prose') && (isOwnName(c) || isVaried(c)),
  );
}
