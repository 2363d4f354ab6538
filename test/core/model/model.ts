// The matching rules written as plainly as possible, for the characters that `generate.ts` uses.
import { bestFit, roundsFor } from './fuzzy.js';

export function foldWords(text, spellOut = false) {
  let plain = text.normalize('NFKD').toLowerCase();
  if (spellOut) plain = plain.replace(/([aou])\u0308/g, '$1e');
  plain = plain
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ß', 'ss')
    .replaceAll('ł', 'l');
  const runs = plain
    .split(/[^\p{L}\p{N}'’]+/u)
    .map((run) => run.split(/['’]/).filter(Boolean))
    .filter((parts) => parts.length > 0);
  if (runs.length === 0) {
    const symbols = text.split(/\s+/).filter(Boolean);
    return { main: symbols, all: symbols, inner: [], isSymbols: true };
  }
  return {
    main: runs.map((parts) => parts.join('')),
    all: runs.flatMap((parts) => parts.map((_, i) => parts.slice(i).join(''))),
    inner: runs.flatMap((parts) => parts.map((_, i) => i > 0)),
  };
}

const compareText = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));

function eachHasOwnWord(terms, words) {
  if (terms.length === 0) return true;
  return words.some(
    (word, i) => word.startsWith(terms[0]) && eachHasOwnWord(terms.slice(1), words.toSpliced(i, 1)),
  );
}

/** In the order that a record claims them. `level` orders a list without weights. */
const GRADES = [
  { alias: false, how: 'equal', level: 0, tier: 0, factor: 1 },
  { alias: false, how: 'starts', level: 1, tier: 2, factor: 1 },
  { alias: false, how: 'other', level: 2, tier: 2, factor: 1 / 4 },
  { alias: true, how: 'equal', level: 2, tier: 2, factor: 1 / 2 },
  { alias: true, how: 'starts', level: 2, tier: 2, factor: 1 / 16 },
  { alias: true, how: 'other', level: 2, tier: 2, factor: 1 / 64 },
  { alias: false, how: 'equalWithDetail', level: 3, tier: 3, factor: 1 },
  { alias: false, how: 'withDetail', level: 4, tier: 4, factor: 1 },
  { alias: true, how: 'equalWithDetail', level: 4, tier: 4, factor: 1 / 2 },
  { alias: true, how: 'withDetail', level: 4, tier: 4, factor: 1 / 16 },
];

function gradeOfFuzzy({ isEquivalent }, { alias }, { cost, usesDetail }) {
  if (!isEquivalent) return { level: 5 + cost, tier: 5, cost };
  if (usesDetail) return { level: 4.5, tier: 4, factor: alias ? 1 / 16 : 1 };
  if (alias) return { level: 2.75, tier: 2, factor: 1 / 64 };
  return cost === 0 ? { level: 0.5, tier: 1, factor: 1 } : { level: 2.5, tier: 2, factor: 1 / 4 };
}

function matchFuzzy(records, readings) {
  return records.flatMap((record) => {
    const ways = readings.flatMap((reading) =>
      record.names.flatMap((name) => {
        const fit = bestFit(reading, name);
        return fit ? { record, name, how: 'fuzzy', ...gradeOfFuzzy(reading, name, fit) } : [];
      }),
    );
    return ways.sort((a, b) => a.level - b.level || a.name.alias - b.name.alias).slice(0, 1);
  });
}

function asTyped(record, name, query) {
  const typed = query.trim().toLowerCase();
  if (!name.alias || /^\p{ASCII}*$/u.test(typed)) return name;
  const isAlike = (other) =>
    other.alias && other.spellOut === name.spellOut && other.phrase === name.phrase;
  return (
    record.names.find((other) => isAlike(other) && other.text.toLowerCase().includes(typed)) ?? name
  );
}

export class Model {
  records = new Map();
  nextPosition = 0;

  constructor(items, schema = {}) {
    this.schema = schema;
    this.add(items);
  }

  add(items) {
    for (const item of items) {
      const record = this.describe(item);
      const old = this.schema.id && this.records.get(item[this.schema.id]);
      record.position = old ? old.position : this.nextPosition++;
      record.id = this.schema.id ? item[this.schema.id] : record.position;
      if (record.label.trim()) this.records.set(record.id, record);
    }
  }

  remove(ids) {
    for (const id of ids) this.records.delete(id);
  }

  describe(item) {
    const { label: labelColumns, search = [], aliases: aliasColumn, weight } = this.schema;
    let label = item;
    if (Array.isArray(labelColumns)) {
      const parts = labelColumns.map((column) => String(item[column] ?? '').trim());
      label = parts.filter(Boolean).join(' ');
    } else if (labelColumns) label = item[labelColumns] ?? '';

    const details = [this.schema.detail ?? []].flat().flatMap((column) => item[column]);
    const detail = details
      .map((part) => String(part ?? '').trim())
      .filter(Boolean)
      .join(', ');
    const cell = (aliasColumn && item[aliasColumn]) ?? [];
    const aliases = (Array.isArray(cell) ? cell : cell.split(',')).map((alias) => alias.trim());
    const names = [label, ...aliases].flatMap((text, ordinal) =>
      (text.trim() ? [false, true] : []).map((spellOut) => {
        const wordsOf = (value, kind) => {
          const { all, inner } = foldWords(String(value ?? ''), spellOut);
          return all.map((word, i) => ({ text: word, kind, isInner: !!inner[i] }));
        };
        const searched = [
          ...wordsOf(text, 'name'),
          ...search.flatMap((column) => wordsOf(item[column], 'search')),
        ];
        return {
          text,
          spellOut,
          alias: ordinal > 0,
          phrase: foldWords(text, spellOut).main.join(' '),
          words: searched.map((word) => word.text),
          row: [...searched, ...wordsOf(detail, 'detail')],
        };
      }),
    );
    return { item, label, detail, names, weight: (weight && item[weight]) ?? -Infinity };
  }

  search(query, { groupBy, ...options } = {}) {
    const rows = this.searchRanked(query, options, !groupBy);
    if (!groupBy) return rows;
    const sections = new Map();
    for (const row of rows) {
      const text = [row.item[groupBy] ?? ''].flat().join(', ');
      sections.set(text, [...(sections.get(text) ?? []), row]);
    }
    return [...sections.values()].flat();
  }

  searchRanked(query, { typos = true, filter = {} }, liftsRival) {
    const rank = (matches) => this.rank(matches, liftsRival);
    const textsOf = (cell) =>
      ([cell].flat().length > 0 ? [cell].flat() : ['']).map((value) => String(value ?? ''));
    const allowed = [...this.records.values()].filter(({ item }) =>
      Object.entries(filter).every(([column, wanted]) =>
        textsOf(wanted).some((text) => textsOf(item[column]).includes(text)),
      ),
    );
    if (query.trim() === '') return rank(allowed.map((record) => ({ record, ...GRADES[1] })));

    const { main: terms, isSymbols } = foldWords(query);
    const phrase = terms.join(' ');
    const tests = {
      equal: (name) => name.phrase === phrase,
      starts: (name) => name.phrase.startsWith(phrase),
      other: (name) => eachHasOwnWord(terms, name.words),
      withDetail: (name) =>
        !!this.schema.detail &&
        eachHasOwnWord(
          terms,
          name.row.map((word) => word.text),
        ) &&
        terms.some((term) => eachHasOwnWord([term], name.words)),
      equalWithDetail: (name) =>
        (phrase.startsWith(`${name.phrase} `) || phrase.endsWith(` ${name.phrase}`)) &&
        tests.withDetail(name),
    };
    const exact = allowed.flatMap((record) => {
      for (const grade of GRADES) {
        const name = record.names.find((n) => n.alias === grade.alias && tests[grade.how](n));
        if (name) return [{ record, name: asTyped(record, name, query), ...grade }];
      }
      return [];
    });
    if (!typos || isSymbols || terms.length > 8) return rank(exact);

    const found = new Set(exact.map(({ record }) => record));
    const rest = allowed.filter((record) => !found.has(record));
    const rounds = roundsFor(terms, this.schema.synonyms);
    const readings = [];
    let fuzzy = [];
    const play = (round) => {
      readings.push(...round);
      if (round.length > 0) fuzzy = matchFuzzy(rest, readings);
    };
    play(rounds.equivalent);
    const sure = exact.length + fuzzy.length;
    if (sure < 5) play(rounds.close);
    for (const [round, enough] of Object.entries({ far: 80, shortened: 140, farthest: 200 })) {
      if (sure === 0 && fuzzy.every(({ cost }) => cost > enough)) play(rounds[round]);
    }
    return rank([...exact, ...fuzzy]);
  }

  rank(matches, liftsRival) {
    const higher = (a, b) => (a > b ? -1 : a < b ? 1 : 0);
    const score = ({ record: { weight }, factor, cost }) => {
      if (cost !== undefined) return Math.log10(1 + Math.max(weight, 0)) * (100 / 3) - cost;
      return weight > 0 ? weight * factor : weight / factor;
    };
    matches.sort(
      (a, b) =>
        (this.schema.weight ? a.tier - b.tier || higher(score(a), score(b)) : 0) ||
        a.level - b.level ||
        higher(a.record.weight, b.record.weight) ||
        compareText(a.record.names[0].phrase, b.record.names[0].phrase) ||
        a.record.position - b.record.position,
    );
    const equals = matches.filter(({ tier }) => tier === 0).length;
    const { record: next, how, alias } = matches[equals] ?? {};
    const rival = how === 'other' && !alias ? next.weight : 0;
    if (liftsRival && equals > 4 && rival > 0 && rival >= matches[0].record.weight * 10) {
      matches.splice(4, 0, ...matches.splice(equals, 1));
    }
    return matches.map(({ record: { id, label, detail, item }, name, how }) => ({
      id,
      label,
      item,
      detail: detail || undefined,
      alias: name?.alias ? how === 'fuzzy' || name.text : undefined,
      typo: how === 'fuzzy' || undefined,
    }));
  }

  groups(prefix, { minLength, minSize = 2 } = {}) {
    const start = foldWords(prefix).main.join(' ') + (/\S\s+$/.test(prefix) ? ' ' : '');
    const length = minLength ?? [...start].length + 1;
    const groups = new Map();
    for (const { names } of this.records.values()) {
      const letters = [...names[0].phrase];
      if (!names[0].phrase.startsWith(start) || letters.length < length) continue;
      const key = letters.slice(0, length).join('');
      const { shared, count } = groups.get(key) ?? { shared: letters, count: 0 };
      const differs = shared.findIndex((letter, i) => letter !== letters[i]);
      groups.set(key, {
        shared: differs < 0 ? shared : shared.slice(0, differs),
        count: count + 1,
      });
    }
    return [...groups.values()]
      .map(({ shared, count }) => ({ prefix: shared.join(''), count }))
      .filter(({ count }) => count >= minSize)
      .sort((a, b) => b.count - a.count || compareText(a.prefix, b.prefix));
  }
}
