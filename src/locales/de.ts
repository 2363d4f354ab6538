import { dropZoneMessages, plural, type Locale } from './locale.js';

const results = (formatted: string, count: number) =>
  plural('de', count, { one: `${formatted} Ergebnis`, other: `${formatted} Ergebnisse` });

const names = (formatted: string, count: number) =>
  plural('de', count, { one: `${formatted} Name`, other: `${formatted} Namen` });

const rowsSkipped = (formatted: string, count: number) =>
  plural('de', count, {
    one: `${formatted} Zeile übersprungen`,
    other: `${formatted} Zeilen übersprungen`,
  });

/** German. Model-translated. */
export const de: Locale = {
  locale: 'de',
  loading: (percent) => (percent ? `Wird geladen… ${percent}` : 'Wird geladen…'),
  empty: 'Keine Treffer',
  results,
  partialResults: (formatted, count) => `Bisher ${results(formatted, count)}, wird noch geladen…`,
  error: () => 'Die Suche ist fehlgeschlagen.',
  retry: 'Erneut versuchen',
  typo: 'ähnliche Schreibweise',
  suggestions: 'Vorschläge',
  clear: 'Leeren',
  remove: (label) => `${label} entfernen`,
  added: (label) => `${label} hinzugefügt`,
  removed: (label) => `${label} entfernt`,
  required: 'Wählen Sie einen Eintrag aus der Liste.',
  moreResults: (formatted, count) =>
    count > 0
      ? `Mehr als ${results(formatted, count)}. Tippen Sie weiter, um sie einzugrenzen.`
      : 'Tippen Sie weiter, um Treffer zu sehen.',
  create: (text) => `„${text}“ erstellen`,
  noSection: 'Sonstige',
  selected: (labels) => `Ausgewählt: ${labels.join('; ')}`,
  maxSelected: (formatted) =>
    `Sie können höchstens ${formatted} auswählen. Entfernen Sie einen Eintrag, um einen anderen zu wählen.`,
  recent: 'zuletzt gewählt',
  recentHint: 'Umschalt+Entf entfernt den Eintrag aus dem Verlauf.',
  forget: 'Aus dem Verlauf entfernen',
  forgotten: (label) => `${label} aus dem Verlauf entfernt`,
  notChosen: 'Nicht ausgewählt:',
  minQueryLength: (formatted) => `Geben Sie mindestens ${formatted} Zeichen ein.`,
  recentHeading: 'Zuletzt gewählt',
  suggestedHeading: 'Vorgeschlagen',
  typeToSearch: 'Tippen Sie, um zu suchen.',
  back: 'Zurück',
  dropZone: /* @__PURE__ */ dropZoneMessages({
    locale: 'de',
    title: 'Liste hier ablegen',
    formats: 'Text, CSV, JSON oder Excel, auch als gzip oder zip.',
    privacy: 'Ihre Datei verlässt den Browser nicht.',
    choose: 'Dateien auswählen',
    paste: 'oder Liste hier einfügen',
    pasted: 'Eingefügter Text',
    overlay: 'Ablegen, um diese Liste zu durchsuchen',
    loading: (name) => `${name} wird gelesen…`,
    cancel: 'Abbrechen',
    folder: 'Das ist ein Ordner. Öffnen Sie ihn und legen Sie die Dateien daraus hier ab.',
    loaded: (formatted, count, name) => `${names(formatted, count)} aus ${name}`,
    skipped: rowsSkipped,
    line: (formatted) => `Zeile ${formatted}`,
    encoding: 'Zeichenkodierung',
    separator: 'Trennzeichen',
    header: 'Erste Zeile ist die Kopfzeile',
    headerLine: 'Kopfzeile',
    footer: 'Summen und Anmerkungen weglassen',
    list: 'Zu lesende Liste',
    defaultList: 'Automatisch',
    preview: 'Erste Zeilen',
    column: (formatted) => `Spalte ${formatted}`,
    useOf: (column) => `Verwendung von ${column}`,
    unused: 'Nicht verwendet',
    label: 'Name',
    labelPart: 'Teil des Namens',
    search: 'Wird auch durchsucht',
    detail: 'Neben dem Namen',
    aliases: 'Weitere Namen',
    weight: 'Rangfolge',
    cannotRead: (name) => `${name} konnte nicht gelesen werden.`,
    errors: {
      empty: 'Es wurden keine Namen gefunden.',
      unsupported: 'Dieses Format wird nicht unterstützt.',
      malformed: 'Die Datei ist beschädigt oder unvollständig.',
      'too-large': 'Die Datei ist zu groß.',
      schema: 'Die Spalten passen nicht zur gewählten Verwendung.',
      argument: 'Eine Einstellung passt nicht zu dieser Datei.',
      other: 'Versuchen Sie es erneut.',
    },
    warnings: {
      encoding:
        'Die Zeichenkodierung ist unsicher. Wählen Sie eine andere, wenn Buchstaben falsch aussehen.',
      separator: 'Das Trennzeichen ist unsicher. Prüfen Sie die Spalten.',
      header: 'Prüfen Sie, ob die erste Zeile eine Kopfzeile ist.',
      footer: 'Eine Summe oder Anmerkung wurde möglicherweise als Name gelesen.',
      label: 'Prüfen Sie die Namen und ihre Spalte. Zeilen ohne Namen werden übersprungen.',
      weight: 'Prüfen Sie die Spalte für die Rangfolge und ihre Zahlen.',
      quote: 'Ein Anführungszeichen wird nicht geschlossen. Es wurde als Text gelesen.',
      ragged: 'Eine Zeile hat Zellen außerhalb der Spalten.',
      'left-out':
        'Ein Teil des Inhalts wurde nicht gelesen. Prüfen Sie, ob Zeilen übersprungen wurden oder eine andere Liste gemeint ist.',
      other: 'Prüfen Sie, ob die Zeilen richtig gelesen wurden.',
    },
    skipReasons: {
      'no label': 'kein Name',
      title: 'Titel',
      comment: 'Kommentar',
      'repeated header': 'wiederholte Kopfzeile',
      footer: 'Summe oder Anmerkung',
      'invalid JSON': 'ungültiges JSON',
      'not a record': 'kein Datensatz',
      other: 'nicht lesbar',
    },
    formatNames: {
      list: 'Wortliste',
      frequencies: 'Wörter mit Häufigkeiten',
      hunspell: 'Hunspell-Wörterbuch',
      csv: 'Tabelle',
      xlsx: 'Excel-Arbeitsmappe',
      saved: 'Gespeicherter Index',
    },
    separatorNames: {
      '': 'Keines',
      ',': 'Komma',
      ';': 'Semikolon',
      '\t': 'Tabulator',
      '|': 'Senkrechter Strich',
      ' ': 'Leerzeichen',
    },
  }),
};
