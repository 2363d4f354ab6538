// The quick tests of one area, in the order that areas.js gives.
import { BaseSequencer } from 'vitest/node';
import base from '../../vite.config.js';
import { tests } from './areas.js';

const placeOf = ({ moduleId }) => tests.findIndex((start) => moduleId.includes(start));

class InListedOrder extends BaseSequencer {
  sort = async (files) => files.toSorted((a, b) => placeOf(a) - placeOf(b));
}

export default {
  ...base,
  test: {
    ...base.test,
    include: tests.map((start) => `${start}*.test.{ts,tsx}`),
    tagsFilter: ['!slow'],
    sequence: { sequencer: InListedOrder },
  },
};
