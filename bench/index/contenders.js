// Each contender builds from an array of names, and returns a search for the top 20.
import { fold, sortedArray } from '../lib/sorted-array.js';

const TOP = 20;

export const CONTENDERS = {
  incipit: () => incipit({}),
  'incipit, typos off': () => incipit({ typos: false }),

  async scan() {
    return (names) => (query) => {
      const prefix = query.toLowerCase();
      return names.filter((name) => name.toLowerCase().startsWith(prefix)).slice(0, TOP);
    };
  },

  async 'sorted array'() {
    return (names) => {
      const entries = sortedArray(names, (name) => name);
      const keys = entries.map(({ key }) => key);
      const sorted = entries.map(({ row }) => row);
      return (query) => {
        const prefix = fold(query);
        let [low, high] = [0, keys.length];
        while (low < high) {
          const middle = (low + high) >>> 1;
          if (keys[middle] < prefix) low = middle + 1;
          else high = middle;
        }
        while (high < low + TOP && keys[high]?.startsWith(prefix)) high++;
        return sorted.slice(low, high);
      };
    };
  },

  async 'mnemonist TrieMap'() {
    const { TrieMap } = await import('mnemonist');
    return (names) => {
      const trie = new TrieMap();
      for (const name of names) trie.update(fold(name), (same = []) => [...same, name]);
      return (query) => {
        const found = [];
        for (const same of trie.values(fold(query))) if (found.push(...same) >= TOP) break;
        return found.slice(0, TOP);
      };
    };
  },

  async uFuzzy() {
    const { default: UFuzzy } = await import('@leeoniya/ufuzzy');
    return (names) => {
      const fuzzy = new UFuzzy({ interLft: 2 });
      const plain = UFuzzy.latinize(names);
      return (query) => {
        const [found, info, order] = fuzzy.search(plain, UFuzzy.latinize(query));
        const rows = order
          ? order.slice(0, TOP).map((i) => info.idx[i])
          : (found ?? []).slice(0, TOP);
        return rows.map((row) => names[row]);
      };
    };
  },

  MiniSearch: () => miniSearch({}),
  'MiniSearch, fuzzy 1': () => miniSearch({ fuzzy: 1 }),
  'MiniSearch, fuzzy 2': () => miniSearch({ fuzzy: 2 }),

  async FlexSearch() {
    const { Index } = await import('flexsearch');
    return (names) => {
      const index = new Index({ tokenize: 'forward' });
      names.forEach((name, row) => index.add(row, name));
      return (query) => index.search(query, { limit: TOP }).map((row) => names[row]);
    };
  },
};

async function incipit(options) {
  const { buildIndex } = await import('../../dist/core.js');
  return (names) => {
    const index = buildIndex(names);
    return (query, page) => index.search(query, page ? { ...options, ...page } : options);
  };
}

async function miniSearch(options) {
  const { default: MiniSearch } = await import('minisearch');
  return (names) => {
    const index = new MiniSearch({ fields: ['name'], processTerm: fold });
    index.addAll(names.map((name, id) => ({ id, name })));
    return (query) => {
      const found = index.search(query, { prefix: true, combineWith: 'AND', ...options });
      return found.slice(0, TOP).map(({ id }) => names[id]);
    };
  };
}
