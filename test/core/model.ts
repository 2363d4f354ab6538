// The matching rules written as plainly as possible, for the characters that `generate.ts` uses.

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
    return { main: symbols, all: symbols, isSymbols: true };
  }
  return {
    main: runs.map((parts) => parts.join('')),
    all: runs.flatMap((parts) => parts.map((_, i) => parts.slice(i).join(''))),
  };
}

const compareText = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));

/** Optimal string alignment distance from `typed` to the nearest prefix of `word`. */
function prefixDistance(typed, word) {
  const [a, b] = [[...typed], [...word]];
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const replace = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, replace);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (isSwap) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return Math.min(...rows[a.length]);
}

function eachHasOwnWord(terms, words, fits) {
  if (terms.length === 0) return true;
  return words.some(
    (word, i) =>
      fits(terms[0], word) && eachHasOwnWord(terms.slice(1), words.toSpliced(i, 1), fits),
  );
}

const startsWord = (term, word) => word.startsWith(term);
const isCorrectable = (term) => [...term].length >= 4 && !/\d/.test(term);
const startsWordRoughly = (term, word) =>
  startsWord(term, word) || (isCorrectable(term) && prefixDistance(term, word) <= 1);

/** In the order that a record claims them. `level` orders a list without weights. */
const GRADES = [
  { alias: false, how: 'equal', level: 0, tier: 0, factor: 1 },
  { alias: false, how: 'starts', level: 2, tier: 1, factor: 1 },
  { alias: false, how: 'other', level: 3, tier: 1, factor: 1 / 4 },
  { alias: true, how: 'equal', level: 3, tier: 1, factor: 1 / 2 },
  { alias: true, how: 'starts', level: 3, tier: 1, factor: 1 / 16 },
  { alias: true, how: 'other', level: 3, tier: 1, factor: 1 / 64 },
  { alias: false, how: 'typo', level: 4, tier: 2, factor: 1 },
  { alias: true, how: 'typo', level: 4, tier: 2, factor: 1 },
];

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

    const cell = (aliasColumn && item[aliasColumn]) ?? [];
    const aliases = (Array.isArray(cell) ? cell : cell.split(',')).map((alias) => alias.trim());
    const names = [label, ...aliases].flatMap((text, ordinal) =>
      (text.trim() ? [false, true] : []).map((spellOut) => {
        const { main, all } = foldWords(text, spellOut);
        const more = search.flatMap(
          (column) => foldWords(String(item[column] ?? ''), spellOut).all,
        );
        return {
          text,
          spellOut,
          alias: ordinal > 0,
          phrase: main.join(' '),
          words: [...all, ...more],
        };
      }),
    );
    return { item, label, names, weight: (weight && item[weight]) ?? -Infinity };
  }

  search(query, { typos = true, filter = {} } = {}) {
    const allowed = [...this.records.values()].filter(({ item }) =>
      Object.entries(filter).every(([column, wanted]) =>
        [wanted].flat().some((value) => String(value ?? '') === String(item[column] ?? '')),
      ),
    );
    if (query.trim() === '') return this.rank(allowed.map((record) => ({ record, ...GRADES[1] })));

    const { main: terms, isSymbols } = foldWords(query);
    const phrase = terms.join(' ');
    const tests = {
      equal: (name) => name.phrase === phrase,
      starts: (name) => name.phrase.startsWith(phrase),
      other: (name) => eachHasOwnWord(terms, name.words, startsWord),
      typo: (name) => eachHasOwnWord(terms, name.words, startsWordRoughly),
    };
    const matchWith = (grades) =>
      allowed.flatMap((record) => {
        for (const grade of grades) {
          const name = record.names.find((n) => n.alias === grade.alias && tests[grade.how](n));
          if (name) return [{ record, name: asTyped(record, name, query), ...grade }];
        }
        return [];
      });
    const exact = matchWith(GRADES.filter(({ how }) => how !== 'typo'));
    return this.rank(typos && !isSymbols && exact.length < 5 ? matchWith(GRADES) : exact);
  }

  rank(matches) {
    const higher = (a, b) => (a > b ? -1 : a < b ? 1 : 0);
    const score = ({ record: { weight }, factor }) =>
      weight > 0 ? weight * factor : weight / factor;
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
    if (equals > 4 && rival > 0 && rival >= matches[0].record.weight * 10) {
      matches.splice(4, 0, ...matches.splice(equals, 1));
    }
    return matches.map(({ record: { id, label, item }, name, how }) => ({
      id,
      label,
      item,
      alias: name?.alias ? name.text : undefined,
      typo: how === 'typo' || undefined,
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
