import { loadIndex, readIndex } from 'incipit/core';
import { openAsBlob, readFileSync } from 'node:fs';

const saved = loadIndex(readFileSync('public/cities.incipit'));
const { index: zipped } = await readIndex(await openAsBlob('public/with-readme.zip'));
console.log(saved.search('lond').hits[0].label, zipped.search('malmo').hits[0].label);
