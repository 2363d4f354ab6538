// The matching rules written as plainly as possible, for the characters that `generate.ts` uses.
import { meetsFilter, weighFor } from './context.js';
import { bestAlignment } from './alignment.js';
import { passesFor } from './fuzzy.js';
import { fuzzyQuality, qualityOf, inOrder, RULES } from './order.js';

const SHORT_LIST = 1000;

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

function eachIsOwnWord(terms, words) {
  const count = (list, word) => list.filter((other) => other === word).length;
  return terms.every((term) => count(words, term) >= count(terms, term));
}

/** Each name's cheapest alignment with each rewrite. */
function matchFuzzy(records, rewrites) {
  return rewrites.flatMap((rewrite) => {
    const aligned = records.flatMap((record) =>
      record.names.flatMap((name) => {
        const alignment = bestAlignment(rewrite, name, record);
        return alignment ? { record, name, ...alignment } : [];
      }),
    );
    return aligned.map(({ record, name, cost, usesDetail }) => {
      const kind = cost === 0 ? 'equivalent' : usesDetail ? 'equivalentDetail' : 'equivalentWords';
      const quality = rewrite.isEquivalent
        ? qualityOf(name.alias, kind)
        : fuzzyQuality(cost + (name.alias ? 50 : 0));
      return { record, name, isFuzzy: true, ...quality };
    });
  });
}

function matchDetailAlone(records, terms) {
  const detailOf = ({ row }) => row.filter(({ kind }) => kind === 'detail').map(({ text }) => text);
  return records.flatMap((record) =>
    record.names
      .filter((name) => eachHasOwnWord(terms, detailOf(name)))
      .map((name) => ({ record, name, isFuzzy: true, ...qualityOf(name.alias, 'detailAlone') })),
  );
}

function bestOfEach(matches) {
  const best = new Map();
  for (const match of matches.toSorted(
    (a, b) => a.precedence - b.precedence || a.name.alias - b.name.alias,
  )) {
    if (!best.has(match.record)) best.set(match.record, match);
  }
  return [...best.values()];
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

function summarize({ id, label, item, detail }) {
  return { id, label, item, detail: detail || undefined, alias: undefined, typo: undefined };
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
          return all.map((word, i) => ({ text: word, kind, followsApostrophe: !!inner[i] }));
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
    const codes = search
      .flatMap((column) => item[column] ?? [])
      .map((code) => foldWords(String(code)).main.join(' '));
    return { item, label, detail, names, codes, weight: (weight && item[weight]) ?? -Infinity };
  }

  search(query, { groupBy, pinned = [], ...options } = {}) {
    const { ranked, exactRows } = this.searchRanked(query, options, !groupBy);
    const first = pinned.flatMap((id) =>
      (exactRows.length > 0 ? exactRows : ranked).filter((row) => row.id === id),
    );
    const rows = [...new Set([...first, ...ranked])];
    if (!groupBy) return rows;
    const sections = new Map();
    for (const row of rows) {
      const text = [row.item[groupBy] ?? ''].flat().join(', ');
      sections.set(text, [...(sections.get(text) ?? []), row]);
    }
    return [...sections.values()].flat();
  }

  searchRanked(query, { typos = true, filter = {}, near, prefer }, keepsEqualHigh) {
    const allowed = [...this.records.values()].filter(({ item }) => meetsFilter(item, filter));
    const { main: terms, isSymbols } = foldWords(query);
    const phrase = terms.join(' ');
    const isShort = this.records.size <= SHORT_LIST;
    const weigh = near || prefer ? weighFor(this.schema, near, prefer) : ({ weight }) => weight;
    const isWeighted = !!(this.schema.weight || near || prefer);
    const { order } = this.schema;
    const context = { isWeighted, weigh, order, isShort, keepsEqualHigh, query, phrase };
    if (query.trim() === '') {
      const all = allowed.map((record) => ({ record, ...qualityOf(false, 'words') }));
      return {
        ranked: inOrder(all, context).map(({ record }) => summarize(record)),
        exactRows: [],
      };
    }

    const tests = this.testsFor(terms);
    const isExact = (name) => tests.words(name) || tests.detail(name);
    const exact = allowed.filter(({ names }) => names.some(isExact));
    const matches = exact.flatMap((record) =>
      RULES.flatMap(([alias, kind]) => {
        const name = record.names.find((n) => n.alias === alias && tests[kind]?.(n, record));
        return name ? { record, name, ...qualityOf(alias, kind) } : [];
      }),
    );
    if (typos && !isSymbols && terms.length <= 12) {
      if (matches.length === 0) matches.push(...matchDetailAlone(allowed, terms));
      const passes = passesFor(terms, allowed, this.schema.synonyms, isShort);
      const run = (rewrites) => matches.push(...matchFuzzy(allowed, rewrites));
      const fuzzy = () => bestOfEach(matches).filter(({ cost }) => cost !== undefined);
      const isNoneWithin = (most) => fuzzy().every(({ cost }) => cost > most);
      run(passes.always);
      const exactCount = bestOfEach(matches).length - fuzzy().length;
      const hasEqual = bestOfEach(matches).some(({ kind }) => kind === 'equal');
      const isStart = ({ kind, name }) => !name.alias && ['equal', 'starts'].includes(kind);
      const hasStart = bestOfEach(matches).some(isStart);
      if (exactCount < 5) run(passes.oneTypoPass({ exactCount, hasEqual, hasStart }));
      if (exactCount === 0 && (isNoneWithin(80) || fuzzy().length < 5)) run(passes.twoTypos);
      if (exactCount === 0 && isNoneWithin(140)) {
        const { codes, droppedWords, lastResort } = passes.relaxed(query);
        run([...codes, ...droppedWords(isShort)]);
        if (isNoneWithin(200)) run(passes.threeTypos);
        if (isNoneWithin(200)) run(lastResort());
      }
    }

    const ordered = inOrder(bestOfEach(matches), context);
    const ranked = ordered.map(({ record, name, isFuzzy }) => {
      const first = record.names.find(isExact);
      if (!first) return { ...summarize(record), alias: name.alias || undefined, typo: true };
      const shown = isFuzzy || !first.alias ? first : name;
      return {
        ...summarize(record),
        alias: shown.alias ? asTyped(record, shown, query).text : undefined,
      };
    });
    return { ranked, exactRows: ranked.filter((_, i) => ordered[i].cost === undefined) };
  }

  /** The test of a name for each kind of exact match. */
  testsFor(terms) {
    const phrase = terms.join(' ');
    const wordsOf = (row) => row.map((word) => word.text);
    const tests = {
      equal: (name) => name.phrase === phrase,
      code: (name, record) => !name.spellOut && record.codes.includes(phrase),
      starts: (name) => name.phrase.startsWith(phrase),
      words: (name) => eachHasOwnWord(terms, name.words),
      detail: (name) =>
        !!this.schema.detail &&
        eachHasOwnWord(terms, wordsOf(name.row)) &&
        terms.some((term) => eachHasOwnWord([term], name.words)),
      equalDetail: (name) =>
        (phrase.startsWith(`${name.phrase} `) || phrase.endsWith(` ${name.phrase}`)) &&
        tests.detail(name),
      equalWholeDetail: (name) =>
        tests.equalDetail(name) &&
        eachIsOwnWord(terms, wordsOf(name.row)) &&
        name.row.some(({ kind, text }) => kind === 'detail' && terms.includes(text)),
    };
    return tests;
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
