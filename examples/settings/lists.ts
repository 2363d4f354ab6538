// The browser knows the countries, languages and time zones, so the page downloads no list.

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

/** The two-letter codes that are in use, with their English names. */
function named(type: 'region' | 'language', codes: string[]) {
  const names = new Intl.DisplayNames('en', { type, fallback: 'none' });
  const isCurrent = (code: string) =>
    new Intl.Locale(type === 'region' ? `und-${code}` : code)[type] === code;
  return codes.flatMap((code) => {
    const name = names.of(code);
    return name && isCurrent(code) ? { code, name } : [];
  });
}

/** Unions, and codes for tests. */
const NO_COUNTRY = /^(EU|EZ|QO|UN|XA|XB|ZZ)$/;

export const countries = named('region', PAIRS).filter(({ code }) => !NO_COUNTRY.test(code));

export const languages = named(
  'language',
  PAIRS.map((pair) => pair.toLowerCase()),
);

export const timeZones = Intl.supportedValuesOf('timeZone').map((code) => {
  const [region, ...places] = code.replaceAll('_', ' ').split('/');
  return { code, name: places.at(-1) ?? region, region };
});

export const roles = [
  { code: 'viewer', name: 'Viewer', rights: 'Reads' },
  { code: 'editor', name: 'Editor', rights: 'Reads and writes' },
  { code: 'admin', name: 'Admin', rights: 'Manages members' },
];
