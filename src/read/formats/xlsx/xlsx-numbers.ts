/** Set where a number alone would mislead: for dates and times, and for codes such as 007. */
export type NumberFormat = ((value: number) => string | undefined) | undefined;

const EXCEL_DIGITS = 15;
const DAY = 86_400;
/** The serial number of 1 January 1970, in each of Excel's two calendars. */
const UNIX_EPOCH = { from1900: 25_569, from1904: 24_107 };
/** Excel counts a 29 February 1900, which never was. */
const FALSE_LEAP_DAY = 60;
/** The ids of the built-in dates and times: Western, East Asian and Thai. */
const DATE_IDS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
const DURATION_IDS = [46, 79];
/** Quoted or escaped text, padding, a note in brackets, or any one character. */
const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|./gs;
const CONDITION = /^\[([<>]?)(=?)(\d+)\]$/;
const UNIT_SECONDS: Record<string, number> = { h: 3600, m: 60, s: 1 };

/** Excel keeps 15 digits. The rest of 0.09000000000000001 is left over from binary arithmetic. */
export function asExcelHasIt(value: number, written: string): number {
  const isExact = written.length <= EXCEL_DIGITS || Number.isInteger(value);
  return isExact ? value : Number(value.toPrecision(EXCEL_DIGITS));
}

/** `code` is missing for the formats that are built in. */
export function numberFormat(id: number, code: string | undefined, is1904: boolean): NumberFormat {
  if (!code) {
    if (DURATION_IDS.includes(id)) return asDuration('h', true);
    return DATE_IDS.some(([from, to]) => id >= from && id <= to) ? asDate(is1904) : undefined;
  }
  const sections: string[][] = [[]];
  for (const token of code.slice(0, 255).match(TOKEN)!) {
    if (token === ';') sections.push([]);
    else sections.at(-1)!.push(token);
  }
  const tokens = sections.flat().map((token) => token.toLowerCase());
  const elapsed = tokens.find((token) => /^\[(h+|m+|s+)\]$/.test(token));
  if (elapsed) return asDuration(elapsed[1], tokens.includes('s'));
  if (tokens.some((token) => /^[ymdhs]$/.test(token))) return asDate(is1904);

  const codes = sections.map(asCode);
  if (!codes.some(Boolean)) return undefined;
  const conditions = sections.map(conditionOf);
  return (value) => codes[conditions.findIndex((holds) => holds(value))]?.(value);
}

function asDate(is1904: boolean): NumberFormat {
  return (value) => {
    if (value < 0 || value > 2_900_000) return undefined;
    const epoch = is1904
      ? UNIX_EPOCH.from1904
      : UNIX_EPOCH.from1900 - Number(value < FALSE_LEAP_DAY);
    const moment = new Date(Math.round((value - epoch) * DAY) * 1000);
    const [day, time] = moment.toISOString().split(/[T.]/);
    const date = !is1904 && Math.floor(value) === FALSE_LEAP_DAY ? '1900-02-29' : day;
    return value < 1 ? time : Number.isInteger(value) ? date : `${date} ${time}`;
  };
}

/** `[h]:mm` counts on past 24 hours. */
function asDuration(unit: string, hasSeconds: boolean): NumberFormat {
  return (value) => {
    const seconds = Math.round(Math.abs(value) * DAY);
    const lesser = [
      ...(unit === 'h' ? [Math.floor(seconds / 60) % 60] : []),
      ...(unit !== 's' && hasSeconds ? [seconds % 60] : []),
    ].map((part) => String(part).padStart(2, '0'));
    return (value < 0 ? '-' : '') + [Math.floor(seconds / UNIT_SECONDS[unit]), ...lesser].join(':');
  };
}

/** `00000\-0000` lays out the digits of a code. Decimals, thousands and percentages are amounts. */
function asCode(section: string[]): NumberFormat {
  const tokens = section.filter((token) => !/^[_*[]/.test(token));
  const isDigit = (token: string) => token === '0' || token === '#';
  const digits = tokens.filter(isDigit);
  if (digits.length < 2 || digits[0] !== '0' || tokens.some((token) => /^[.,%?e]$/i.test(token))) {
    return undefined;
  }
  return (value) => {
    if (!Number.isSafeInteger(value) || value < 0) return undefined;
    const text = String(value).padStart(digits.length, '0');
    // The first place takes the digits that there is no place for.
    let [from, to] = [0, text.length - digits.length];
    return tokens
      .map((token) =>
        isDigit(token) ? text.slice(from, (from = ++to)) : token.replace(/^\\|^"|"$/g, ''),
      )
      .join('');
  };
}

/** A section such as `[<=99999]00000` is only for some numbers. */
function conditionOf(section: string[]): (value: number) => boolean {
  const [, order, equals, limit] =
    section.map((token) => CONDITION.exec(token)).find(Boolean) ?? [];
  if (!limit) return () => true;
  return (value) => (value === Number(limit) ? !!equals : order === (value > +limit ? '>' : '<'));
}
