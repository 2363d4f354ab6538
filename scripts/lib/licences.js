import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of every npm package that the given module files belong to, as one text. */
export function licencesOf(files) {
  const folders = files.flatMap(
    (file) => file.match(/^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/)?.[0] ?? [],
  );
  const sections = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json')));
    const file = readdirSync(folder).find((name) => /^(licen[cs]e|copying)/i.test(name));
    if (!file) throw new Error(`${name} is bundled, but has no licence file to pass on.`);
    const text = readFileSync(join(folder, file), 'utf8').trim();
    return `## ${name} ${version} (${license})\n\n${text}\n`;
  });
  return ['# Libraries bundled in Incipit\n', ...sections].join('\n');
}
