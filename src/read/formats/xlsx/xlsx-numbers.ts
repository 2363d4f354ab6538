/** Set where a number alone would mislead: for dates and times, and for codes such as 007. */
export type NumberFormat = ((value: number) => string | undefined) | undefined;

const DAY = 86_400;
/** The serial number of 1 January 1970, in each of Excel's two calendars. */
const UNIX_EPOCH = { from1900: 25_569, from1904: 24_107 };

/** `code` is missing for the formats that are built in. */
export function numberFormat(id: number, code: string | undefined, is1904: boolean): NumberFormat {
  if (code && /^0{2,30}$/.test(code)) {
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(code.length, '0') : undefined;
  }
  const isDate = code
    ? /[ymdhs]/i.test(code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ''))
    : (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47);
  if (!isDate) return undefined;
  return (value) => {
    if (value < 0 || value > 2_900_000) return undefined;
    const days = value - (is1904 ? UNIX_EPOCH.from1904 : UNIX_EPOCH.from1900);
    const [date, time] = new Date(Math.round(days * DAY) * 1000).toISOString().split(/[T.]/);
    return value < 1 ? time : Number.isInteger(value) ? date : `${date} ${time}`;
  };
}
