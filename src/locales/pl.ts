import { dropZoneMessages, plural, type Locale } from './locale.js';

const results = (formatted: string, count: number) =>
  plural('pl', count, {
    one: `${formatted} wynik`,
    few: `${formatted} wyniki`,
    other: `${formatted} wyników`,
  });

const names = (formatted: string, count: number) =>
  plural('pl', count, {
    one: `${formatted} nazwa`,
    few: `${formatted} nazwy`,
    other: `${formatted} nazw`,
  });

const rowsSkipped = (formatted: string, count: number) =>
  plural('pl', count, {
    one: `Pominięto ${formatted} wiersz`,
    few: `Pominięto ${formatted} wiersze`,
    other: `Pominięto ${formatted} wierszy`,
  });

/** Polish. Model-translated. */
export const pl: Locale = {
  locale: 'pl',
  loading: (percent) => (percent ? `Wczytywanie… ${percent}` : 'Wczytywanie…'),
  empty: 'Brak wyników',
  results,
  partialResults: (formatted, count) => `Na razie ${results(formatted, count)}, wczytywanie trwa…`,
  error: () => 'Wyszukiwanie nie powiodło się.',
  retry: 'Spróbuj ponownie',
  typo: 'podobna pisownia',
  suggestions: 'Podpowiedzi',
  clear: 'Wyczyść',
  remove: (label) => `Usuń: ${label}`,
  added: (label) => `Dodano: ${label}`,
  removed: (label) => `Usunięto: ${label}`,
  required: 'Wybierz pozycję z listy.',
  moreResults: (formatted, count) =>
    count > 0
      ? `Ponad ${results(formatted, count)}. Pisz dalej, aby je zawęzić.`
      : 'Pisz dalej, aby zobaczyć wyniki.',
  create: (text) => `Utwórz „${text}”`,
  noSection: 'Inne',
  selected: (labels) => `Wybrano: ${labels.join('; ')}`,
  maxSelected: (formatted) =>
    `Możesz wybrać najwyżej ${formatted}. Usuń jedną pozycję, aby wybrać inną.`,
  recent: 'ostatnio wybrane',
  recentHint: 'Shift+Delete usuwa pozycję z ostatnio wybranych.',
  forget: 'Usuń z ostatnio wybranych',
  forgotten: (label) => `Usunięto z ostatnio wybranych: ${label}`,
  notChosen: 'Nie wybrano:',
  minQueryLength: (formatted, count) =>
    plural('pl', count, {
      one: `Wpisz co najmniej ${formatted} znak.`,
      few: `Wpisz co najmniej ${formatted} znaki.`,
      other: `Wpisz co najmniej ${formatted} znaków.`,
    }),
  recentHeading: 'Ostatnie',
  suggestedHeading: 'Proponowane',
  typeToSearch: 'Wpisz, aby wyszukać.',
  back: 'Wstecz',
  dropZone: /* @__PURE__ */ dropZoneMessages({
    locale: 'pl',
    title: 'Upuść listę tutaj',
    formats: 'Tekst, CSV, JSON lub Excel, także w gzip lub zip.',
    privacy: 'Twój plik nie opuszcza przeglądarki.',
    choose: 'Wybierz pliki',
    paste: 'lub wklej listę tutaj',
    pasted: 'Wklejony tekst',
    overlay: 'Upuść, aby przeszukać tę listę',
    loading: (name) => `Odczytywanie: ${name}…`,
    cancel: 'Anuluj',
    folder: 'To jest folder. Otwórz go i upuść znajdujące się w nim pliki.',
    loaded: (formatted, count, name) => `${name}: ${names(formatted, count)}`,
    skipped: rowsSkipped,
    line: (formatted) => `Wiersz ${formatted}`,
    encoding: 'Kodowanie',
    separator: 'Separator',
    header: 'Pierwszy wiersz to nagłówek',
    headerLine: 'Wiersz nagłówka',
    footer: 'Pomiń sumy i uwagi',
    list: 'Lista do odczytu',
    defaultList: 'Automatycznie',
    preview: 'Pierwsze wiersze',
    column: (formatted) => `Kolumna ${formatted}`,
    useOf: (column) => `Zastosowanie: ${column}`,
    unused: 'Nieużywana',
    label: 'Nazwa',
    labelPart: 'Część nazwy',
    search: 'Też przeszukiwana',
    detail: 'Obok nazwy',
    aliases: 'Inne nazwy',
    weight: 'Ranking',
    cannotRead: (name) => `Nie udało się odczytać: ${name}.`,
    errors: {
      empty: 'Nie znaleziono żadnych nazw.',
      unsupported: 'Ten format nie jest obsługiwany.',
      malformed: 'Plik jest uszkodzony lub niekompletny.',
      'too-large': 'Plik jest za duży.',
      schema: 'Kolumny nie pasują do wybranego zastosowania.',
      argument: 'Jedno z ustawień nie pasuje do tego pliku.',
      other: 'Spróbuj ponownie.',
    },
    warnings: {
      encoding: 'Kodowanie jest niepewne. Wybierz inne, jeśli litery wyglądają źle.',
      separator: 'Separator jest niepewny. Sprawdź kolumny.',
      header: 'Sprawdź, czy pierwszy wiersz jest nagłówkiem.',
      footer: 'Suma lub uwaga mogła zostać odczytana jako nazwa.',
      label: 'Sprawdź nazwy i ich kolumnę. Wiersze bez nazwy są pomijane.',
      weight: 'Sprawdź kolumnę rankingu i jej liczby.',
      quote: 'Cudzysłów nie został zamknięty. Odczytano go jako tekst.',
      ragged: 'Wiersz ma komórki poza kolumnami.',
      'left-out':
        'Części zawartości nie odczytano. Sprawdź, czy pominięto wiersze lub czy chodzi o inną listę.',
      other: 'Sprawdź, czy wiersze odczytano poprawnie.',
    },
    skipReasons: {
      'no label': 'brak nazwy',
      title: 'tytuł',
      comment: 'komentarz',
      'repeated header': 'powtórzony nagłówek',
      footer: 'suma lub uwaga',
      'invalid JSON': 'nieprawidłowy JSON',
      'not a record': 'to nie rekord',
      other: 'nieczytelny',
    },
    formatNames: {
      list: 'Lista słów',
      frequencies: 'Słowa z częstościami',
      hunspell: 'Słownik Hunspell',
      csv: 'Tabela',
      xlsx: 'Skoroszyt programu Excel',
      saved: 'Zapisany indeks',
    },
    separatorNames: {
      '': 'Brak',
      ',': 'Przecinek',
      ';': 'Średnik',
      '\t': 'Tabulator',
      '|': 'Kreska pionowa',
      ' ': 'Spacja',
    },
  }),
};
