// Folding makes +05:00 and -05:00 one text. This tells them apart again.
import { IntList } from '../../../base/int-list.js';
import { toText } from '../../../base/utf8.js';
import type { Records } from '../../../rows/records.js';
import type { Query } from '../../match/query.js';
import { demoted } from '../match-quality.js';
import type { Run } from '../run.js';

/** Only this many rows of a run are read. The rest keep their place. */
export const ROWS_READ_FOR_SIGN = 1000;
const SIGNED_NUMBER = /([+\p{Pd}−])0*(\d+)/gu;
const CLEAR_SIGN = /(\+|(^|\s)[\p{Pd}−])\d/u;

/** Each with a plain sign and no leading zeros: `+5`. */
function signedNumbersIn(text: string): string[] {
  const numbers = [...text.matchAll(SIGNED_NUMBER)];
  return numbers.map(([, sign, digits]) => (sign === '+' ? '+' : '-') + digits);
}

/** In a long list, a dash after a letter or digit is taken for a hyphen, as in SKU-12. */
export function hasSign({ typed }: Query, isShortList: boolean): boolean {
  return typed.search(isShortList ? SIGNED_NUMBER : CLEAR_SIGN) >= 0;
}

function textOf(records: Records, name: number): string {
  const own = toText(records.nameText(name));
  const row = records.at(records.ownerOf(name));
  const codes = records.layout.search.map((column) => toText(row.text(column)));
  return [own, ...codes, records.layout.detail ? toText(row.detail()) : ''].join(' ');
}

/** Rows that have a typed number only with the other sign go last. */
export function preferTypedSign(runs: Run[], query: Query): Run[] {
  const typed = signedNumbersIn(query.typed);
  const isOpposite = (text: string) => {
    const own = signedNumbersIn(text);
    return typed.some((one) => !own.includes(one) && own.some((other) => +other === -one));
  };
  return runs.flatMap((run) => {
    const { records, names, quality } = run;
    const [kept, opposite] = [new IntList(), new IntList()];
    for (let i = 0; i < names.length; i++) {
      const name = names.at(i);
      (i < ROWS_READ_FOR_SIGN && isOpposite(textOf(records, name)) ? opposite : kept).push(name);
    }
    const parts = [
      { ...run, names: kept },
      { ...run, names: opposite, quality: demoted(quality) },
    ];
    return parts.filter((part) => part.names.length > 0);
  });
}
