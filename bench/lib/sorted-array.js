// The baseline that the index and the readers are both measured against.
export const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export function sortedArray(rows, labelOf) {
  const entries = rows.map((row) => ({ key: fold(labelOf(row)), row }));
  return entries.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
}
