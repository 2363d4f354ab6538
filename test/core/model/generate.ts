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

export const SCHEMAS = {
  strings: undefined,
  labels: { label: 'name' },
  players: { label: ['name', 'surname'], search: ['code'], id: 'id' },
  places: { label: 'name', aliases: 'aliases', weight: 'weight', id: 'id' },
  namesakes: {
    label: 'name',
    detail: ['surname', 'tags'],
    aliases: 'aliases',
    weight: 'weight',
    synonyms: [['bob', 'sonne', 'nono ba']],
  },
  everything: {
    detail: 'status',
    label: 'name',
    search: ['code', 'surname'],
    aliases: 'aliases',
    weight: 'weight',
  },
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
    };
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

  options = (schema) => ({
    typos: this.random() < 0.8,
    groupBy: schema && this.random() < 0.15 ? this.pick(['status', 'code', 'weight']) : undefined,
    filter:
      schema && this.random() < 0.25
        ? this.pick([{ status: 'on' }, { status: ['on', null] }, { status: 'off', weight: [0, 4] }])
        : undefined,
  });
}
