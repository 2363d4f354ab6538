import { buildIndex, loadIndex } from 'incipit/core';

const index = buildIndex([{ name: 'Ada', goals: 3 }], { label: 'name' });
export const goals: number = index.search('a').hits[0].item.goals;
export const size: number = loadIndex(index.toBytes()).size;
// @ts-expect-error The core's types do not bring in the DOM.
export const body = document.body;
