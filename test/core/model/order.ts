// The order of rows, by sorting all of them.

/** Whether by an alias, the kind of match, the tier and the factor. The first that fits counts. */
export const RULES = [
  [false, 'equal', 0, 30],
  [false, 'code', 0, 30],
  [false, 'equalWholeDetail', 0, 30],
  [false, 'equivalent', 0, 10],
  [true, 'equal', 0, 4],
  [true, 'equalWholeDetail', 0, 4],
  [false, 'starts', 0, 1],
  [true, 'equivalent', 0, 1 / 2],
  [false, 'words', 0, 1 / 4],
  [false, 'equivalentWords', 0, 1 / 4],
  [false, 'equalDetail', 0, 1 / 16],
  [true, 'starts', 0, 1 / 16],
  [true, 'words', 0, 1 / 64],
  [true, 'equivalentWords', 0, 1 / 64],
  [false, 'detail', 1, 1],
  [false, 'equivalentDetail', 1, 1],
  [true, 'equalDetail', 1, 1 / 2],
  [true, 'detail', 1, 1 / 16],
  [true, 'equivalentDetail', 1, 1 / 16],
  [false, 'detailAlone', 2, 1],
  [true, 'detailAlone', 2, 1],
];

export function qualityOf(alias, kind) {
  const precedence = RULES.findIndex((rule) => rule[0] === alias && rule[1] === kind);
  return { kind, precedence, tier: RULES[precedence][2], factor: RULES[precedence][3] };
}

export const fuzzyQuality = (cost) => ({ precedence: 100 + cost, tier: 3, cost });

const higher = (a, b) => (a > b ? -1 : a < b ? 1 : 0);
const spellingOf = (text) =>
  text.replaceAll('’', "'").normalize('NFKC').trim().split(/\s+/).join(' ').toLowerCase();

function score({ weight, factor, cost }) {
  if (cost !== undefined) return Math.log10(1 + Math.max(weight, 0)) * (100 / 3) - cost;
  return weight > 0 ? weight * factor : weight / factor;
}

export function inOrder(matches, context) {
  const { isWeighted, weigh, order, isShort, keepsEqualHigh, query, phrase } = context;
  for (const match of matches) match.weight = weigh(match.record);
  const labelOf = ({ record }) => Buffer.from(order === 'input' ? '' : record.names[0].phrase);
  const compare = (a, b) =>
    (isWeighted ? a.tier - b.tier || higher(score(a), score(b)) : 0) ||
    a.precedence - b.precedence ||
    higher(a.weight, b.weight) ||
    higher(a.record.weight, b.record.weight) ||
    Buffer.compare(labelOf(a), labelOf(b)) ||
    a.record.position - b.record.position;
  const labels = (kind) =>
    matches.filter((one) => one.kind === kind && !one.name?.alias).sort(compare);

  const typed = spellingOf(query);
  const hasAccents = typed !== phrase;
  const startsSo = ({ record }) => spellingOf(record.label).startsWith(typed);
  if (hasAccents && isShort)
    for (const one of labels('starts').filter(startsSo)) one.precedence -= 0.5;

  const equal = labels('equal');
  let same = equal.filter(({ record }) => spellingOf(record.label) === typed);
  if (same.length === 0 && hasAccents) same = equal.filter(startsSo);
  const rival = equal.find((one) => !same.includes(one));
  for (const one of same) one.precedence -= 0.5;
  if (same.length > 0 && rival && (hasAccents || rival.weight < same[0].weight * 10)) {
    same[0].weight = Math.max(same[0].weight, rival.weight);
  }

  matches.sort(compare);
  const at = matches.indexOf(same[0] ?? equal[0]);
  if (keepsEqualHigh && isWeighted && at > 4) matches.splice(4, 0, ...matches.splice(at, 1));
  return matches;
}
