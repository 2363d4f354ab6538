import { readFileSync } from 'node:fs';
import { RELEASES } from './releases.js';

function parse(line, parts) {
  const [, releases = '', part, name] = line.match(/^([\da-f ]+) (\w+): (.+)$/) ?? [];
  if (parts.includes(part) && releases.split(' ').every((one) => RELEASES.includes(one))) {
    return { releases, part, name };
  }
  throw new Error(`compat/differences.txt needs "RELEASE... PART: NAME" in place of: ${line}`);
}

/** Reads differences.txt. Returns a way to get the listed names that start with `only`. */
export function listedDifferences(parts) {
  const text = readFileSync(new URL('differences.txt', import.meta.url), 'utf8');
  const listed = text
    .trim()
    .split(/\n{2,}/)
    .flatMap((paragraph) => {
      if (!paragraph.startsWith('# ')) {
        throw new Error(`compat/differences.txt needs a "# reason" above: ${paragraph}`);
      }
      return paragraph.split('\n').filter((line) => !line.startsWith('#'));
    })
    .map((line) => parse(line, parts));
  return (release, part, only) =>
    listed
      .filter((one) => one.releases.includes(release) && one.part === part)
      .map(({ name }) => name)
      .filter((name) => name.startsWith(only));
}
