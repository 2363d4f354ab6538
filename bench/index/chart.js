import { duration, megabytes } from './tables.js';

const ROWS = [
  'incipit',
  'sorted array',
  'mnemonist TrieMap',
  'scan',
  'uFuzzy',
  'MiniSearch',
  'FlexSearch',
];
const PANELS = [
  ['Build and first answer', 'buildMs', duration],
  ['Memory', 'bytes', megabytes],
  ['Mean query', 'meanMs', duration],
];
const [LEFT, TOP, PANEL, BAR, ROW] = [150, 44, 210, 135, 26];

/** The peers' figures as bars in one SVG, on a light card so that it reads in any theme. */
export function drawChart(peers, count) {
  const parts = ROWS.map((name, row) => `<text x="16" y="${TOP + row * ROW + 13}">${name}</text>`);
  PANELS.forEach(([title, key, format], panel) => {
    const x = LEFT + panel * PANEL;
    const largest = Math.max(...ROWS.map((name) => peers[name][key]));
    parts.push(`<text x="${x}" y="28" font-weight="700">${title}</text>`);
    ROWS.forEach((name, row) => {
      const value = peers[name][key];
      const width = Math.max(Math.round((value / largest) * BAR), 1);
      const y = TOP + row * ROW;
      const text = format(value);
      parts.push(
        `<rect x="${x}" y="${y}" width="${width}" height="17" fill="${row === 0 ? '#b3311d' : '#b5ab9e'}"/>`,
        `<text x="${x + width + 6}" y="${y + 13}"${row === 0 ? ' font-weight="700"' : ''}>${text}</text>`,
      );
    });
  });
  const [width, height] = [LEFT + PANELS.length * PANEL, TOP + ROWS.length * ROW + 32];
  const note = `${count.toLocaleString('en')} names; shorter is better. The sorted array and the TrieMap match first words only, and neither rank nor count.`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#26211c">`,
    `<rect width="${width}" height="${height}" rx="10" fill="#f7f3ec"/>`,
    ...parts,
    `<text x="16" y="${height - 14}" font-size="11" fill="#675e54">${note}</text>`,
    '</svg>\n',
  ].join('\n');
}
