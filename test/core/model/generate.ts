import { pick, seededRandom } from '../../../bench/lib/random.js';

// Few letters, so that words collide and broad prefixes get trie nodes; one to four bytes each.
const LETTERS = [
  ...'aaaabbbeeoosnS',
  'ö',
  'ü',
  'é',
  'ß',
  'Ł',
  'ж',
  'я',
  '東',
  '𠮷',
  '1',
  'o\u0308',
];
const GAPS = [' ', ' ', ' ', '-', "'", '’', '. ', '  ', ' & '];
const SHORT_AND_LONG = ['st', 'saint', 'n', 'north', 'bob', 'sonne', 'nono ba'];
const ODD_NAMES = ['', '  ', '___', '+ +', '%%', ' padded '];

const FILTERS = [{ status: 'on' }, { status: ['on', null] }, { status: 'off', weight: [0, 4] }];
const COMPARISONS = [
  { status: { not: null } },
  { status: { not: ['on', null] }, aliases: { not: [null, 'a'] } },
  { weight: { gt: 0, lte: 16 } },
  { code: { gte: 20, lt: 90, not: 50 } },
];

const location = ['lat', 'lon'];

export const SCHEMAS = {
  strings: undefined,
  labels: { label: 'name' },
  players: { label: ['name', 'surname'], search: ['code'], id: 'id', location },
  places: { label: 'name', aliases: 'aliases', weight: 'weight', id: 'id', location },
  namesakes: {
    label: 'name',
    detail: ['surname', 'tags'],
    aliases: 'aliases',
    weight: 'weight',
    synonyms: [['bob', 'sonne', 'nono ba']],
  },
  everything: {
    detail: 'status',
    location,
    label: 'name',
    search: ['code', 'surname'],
    aliases: 'aliases',
    weight: 'weight',
  },
};

export const SCHEMAS_IN_INPUT_ORDER = {
  'labels in input order': { ...SCHEMAS.labels, order: 'input' },
  'places in input order': { ...SCHEMAS.places, order: 'input' },
};

export class Generator {
  nextId = 0;

  constructor(seed) {
    this.random = seededRandom(seed);
  }

  below = (limit) => Math.floor(this.random() * limit);
  pick = (list) => pick(list, this.random);
  several = (count, make) => Array.from({ length: count }, make);

  word = () => {
    if (this.random() < 0.04) return this.pick(SHORT_AND_LONG);
    const length = this.random() < 0.02 ? 15 + this.below(30) : 1 + this.below(6);
    return this.several(length, () => this.pick(LETTERS)).join('');
  };

  name = () => {
    if (this.random() < 0.03) return this.pick(ODD_NAMES);
    const words = this.several(this.pick([1, 1, 2, 2, 3, 4]), this.word);
    return words.reduce((name, word) => name + this.pick(GAPS) + word);
  };

  item = (schema) => {
    if (!schema) return this.name();
    const aliases = this.several(this.below(4), this.name);
    const id = this.nextId++;
    return {
      id: id % 2 ? id : `k${id}`,
      name: this.name(),
      surname: this.pick([null, this.word(), this.word()]),
      code: this.pick([this.below(200), `0${this.below(99)}`]),
      aliases: this.pick([aliases, aliases.join(', ')]),
      weight: this.pick([null, 0, -3, 0.1, 4, 16, 4 ** this.below(9), this.below(50)]),
      tags: this.several(this.below(3), this.word),
      status: this.pick(['on', 'off', 'off', null]),
      ...this.pick([
        this.position(),
        this.position(),
        { lat: '51.5', lon: '-0.1' },
        { lat: null, lon: '' },
      ]),
    };
  };

  /** Often beside the date line. */
  position = () => {
    const lon = this.pick([180 - this.random(), this.random() * 180]) * this.pick([1, -1]);
    return { lat: (this.random() - 0.5) * this.pick([2, 180]), lon };
  };

  items = (count, schema) => this.several(count, () => this.item(schema));

  /** Mostly some words of a name that exists, cut short, and now and then with a typo. */
  query = (model) => {
    const records = [...model.records.values()];
    if (records.length === 0 || this.random() < 0.1)
      return this.pick(['', 'a', 'a a', 'o', this.name()]);
    const name = this.pick(this.pick(records).names);
    const words =
      this.random() < 0.4
        ? [this.pick([name.text, name.phrase])]
        : this.several(this.pick([1, 1, 2, 3]), () => this.pick(name.row).text);
    if (this.random() < 0.1) return `${name.text} ${name.row.at(-1).text}`;
    if (this.random() < 0.3) return this.garble(name.phrase.split(' '), name.text);
    return words.map((word) => this.typo([...word].slice(0, 1 + this.below(9))).join('')).join(' ');
  };

  /** A whole name, as someone might get it wrong. */
  garble(words, text) {
    const typos = (word) =>
      this.several(1 + this.below(6), String).reduce((letters) => this.typo(letters), [...word]);
    const at = this.below(words.length);
    const ways = [
      () => words.join(''),
      () => words.with(at, [...words[at]].toSpliced(this.below(4), 0, ' ').join('')).join(' '),
      () => words.toSpliced(this.below(words.length + 1), 0, this.word()).join(' '),
      () => words.with(at, [...words[at]].slice(1 + this.below(2)).join('') || 'a').join(' '),
      () => words.map((word) => typos(word).join('')).join(' '),
      () =>
        words
          .map((word) => (SHORT_AND_LONG.includes(word) ? this.pick(SHORT_AND_LONG) : word))
          .join(' '),
      () => text.replace('&', 'and'),
      () => words.map(([letter]) => letter).join('') || 'a',
      () => words.join(' ').replace(/[ab]/, '$&$&$&$&'),
    ];
    return this.pick(ways)();
  }

  typo(letters) {
    const at = this.below(letters.length);
    const kind = this.below(12);
    if (kind === 0) letters.splice(at, 1);
    if (kind === 1) letters.splice(at, 0, this.pick(LETTERS));
    if (kind === 2) letters.splice(at, 1, this.pick(LETTERS));
    if (kind === 3) letters.splice(at, 0, ...letters.splice(at + 1, 1));
    // A lone accent is not a query that the model knows.
    return letters.join('').replace(/\p{M}/gu, '') ? letters : ['a'];
  }

  sometimes = (share, make) => (this.random() < share ? make() : undefined);

  options = (schema, filters = FILTERS) => ({
    typos: this.random() < 0.8,
    groupBy: schema && this.sometimes(0.15, () => this.pick(['status', 'code', 'weight'])),
    filter: schema && this.sometimes(0.25, () => this.pick(filters)),
  });

  /** Also with comparisons, and with the options that rank for one person. */
  allOptions = (schema, model) => {
    const filters = [...FILTERS, ...COMPARISONS];
    const someId = () => this.pick([...model.records.keys(), 'unknown']);
    return {
      ...this.options(schema, filters),
      prefer: schema && this.sometimes(0.15, () => this.pick(filters)),
      near: schema?.location && this.sometimes(0.25, this.position),
      pinned: this.sometimes(0.2, () => this.several(this.pick([2, 40, 200]), someId)),
    };
  };
}
