// Scores a heading such as `city` or `shop_name` as the label's, where no heading is just `name`.
import { isText, type Candidate } from './candidate.js';
import { affiliationOf, subjectOf, type Meaning } from './vocabulary.js';

/** Each is multiplied by how much the values look like names, which settles a near tie. */
const FIT = {
  /** `team_name`, where `team_id` tells the rows apart. */
  subjectName: 1.1,
  /** `city_name` */
  thingName: 1.05,
  /** `shop_name` */
  name: 1,
  /** `city` */
  thing: 0.95,
  /** `Primer apellido`, with no other part of the name. */
  namePart: 0.9,
  /** `country_name`, `habitat.name`, or the city of a company: what the rows belong to. */
  owner: 0.6,
  none: 0,
};
/** How many times as many different values make a column with an unknown heading the subject. */
const OUTNUMBERS = 1.5;
/** Fewer values may all differ by chance. */
const MIN_UNIQUE = 4;
/** The start of a path that leads to the record's own fields, as `person.name` does. */
const OWN_FIELDS =
  /^(names?|person|user|profile|attributes|properties|fields|data|node|_source)\./i;

export function headingFit(column: Candidate, all: Candidate[]): number {
  const { meaning, words } = column;
  const before = all.filter((c) => c.at < column.at && isText(c));
  const isThing = meaning === 'thing' || (words.includes('thing') && words.includes('name'));
  if (isNameHeading(column)) {
    if (hasRowKey(column, all)) return FIT.subjectName;
    const isOwner = words.includes('other') && !(before.length === 0 && isUnique(column));
    if (isOwner || isPlaceOf(column, before)) return FIT.owner;
    if (isThing) return FIT.thingName;
    return isBorrowed(column) ? FIT.owner : FIT.name;
  }
  // A city that is the same on many rows is not what the rows are about.
  if (before.some((c) => !c.meaning && c.distinct > column.distinct * OUTNUMBERS)) return FIT.none;
  if (isThing) return isPlaceOf(column, before) ? FIT.owner : FIT.thing;
  return isPart(column, 'first') || isPart(column, 'last') ? FIT.namePart : FIT.none;
}

export function isNameHeading({ words }: Candidate): boolean {
  return words.includes('name') && !words.includes('id');
}

/** "Primer apellido" is a surname, but "last_login" is not. */
export function isPart({ words, name }: Candidate, part: Meaning): boolean {
  return words.includes(part) && (words.includes('name') || !/first|last/i.test(name));
}

/** `habitat.name` may be the name of something else than the record. */
export function isBorrowed({ name, isPath }: Candidate): boolean {
  return isPath && !OWN_FIELDS.test(name);
}

function isUnique({ values, distinct }: Candidate): boolean {
  return distinct >= MIN_UNIQUE && distinct === values.length;
}

/** Whether the first id or code that tells the rows apart is of the same subject. */
function hasRowKey(column: Candidate, all: Candidate[]): boolean {
  const key = all.find(
    (c) => (c.words.includes('id') || c.words.includes('code')) && subjectOf(c.name) && isUnique(c),
  );
  return !!key && key.at < column.at && subjectOf(key.name) === subjectOf(column.name);
}

/** A city after a company or a `stadium_name` says where that is. */
function isPlaceOf(column: Candidate, before: Candidate[]): boolean {
  const isSubject = (c: Candidate) =>
    (c.meaning === 'thing' || isNameHeading(c)) && !affiliationOf(c.name);
  return (
    affiliationOf(column.name) === 'city' &&
    before.some((c) => isSubject(c) && c.distinct >= column.distinct)
  );
}
