// No public name goes away.
import { namesOf } from '../api/names.js';
import { typesOf } from '../api/types.js';
import { noFewer } from '../compare.js';

export const names = {
  'in the types': {
    expect: noFewer,
    async run(incipit) {
      const { exports, members } = typesOf(incipit);
      const withEntry = ([entry, names]) => [entry, ...names.map((name) => `${entry} ${name}`)];
      return [...Object.entries(exports).flatMap(withEntry), ...members];
    },
  },
  elsewhere: {
    expect: noFewer,
    run: async (incipit) => Object.values(await namesOf(incipit)).flat(),
  },
};
