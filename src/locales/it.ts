import { dropZoneMessages, plural, type Locale } from './locale.js';

const results = (formatted: string, count: number) =>
  plural('it', count, {
    one: `${formatted} risultato`,
    many: `${formatted} di risultati`,
    other: `${formatted} risultati`,
  });

const names = (formatted: string, count: number) =>
  plural('it', count, {
    one: `${formatted} nome`,
    many: `${formatted} di nomi`,
    other: `${formatted} nomi`,
  });

const rowsSkipped = (formatted: string, count: number) =>
  plural('it', count, {
    one: `${formatted} riga ignorata`,
    many: `${formatted} di righe ignorate`,
    other: `${formatted} righe ignorate`,
  });

/** Italian. Model-translated. */
export const it: Locale = {
  locale: 'it',
  loading: (percent) => (percent ? `Caricamento… ${percent}` : 'Caricamento…'),
  empty: 'Nessun risultato',
  results,
  partialResults: (formatted, count) =>
    `${results(formatted, count)} finora, caricamento in corso…`,
  error: () => 'La ricerca non è riuscita.',
  retry: 'Riprova',
  typo: 'grafia simile',
  suggestions: 'Suggerimenti',
  clear: 'Cancella',
  remove: (label) => `Rimuovi ${label}`,
  added: (label) => `Elemento aggiunto: ${label}`,
  removed: (label) => `Elemento rimosso: ${label}`,
  required: 'Scegli un elemento dall’elenco.',
  moreResults: (formatted, count) =>
    count > 0
      ? `Più di ${results(formatted, count)}. Continua a digitare per restringere la ricerca.`
      : 'Continua a digitare per vedere i risultati.',
  create: (text) => `Crea «${text}»`,
  noSection: 'Altro',
  selected: (labels) => `Selezione: ${labels.join('; ')}`,
  maxSelected: (formatted) =>
    `Puoi sceglierne al massimo ${formatted}. Rimuovine uno per sceglierne un altro.`,
  recent: 'recente',
  recentHint: 'Maiusc+Canc lo rimuove dai recenti.',
  forget: 'Rimuovi dai recenti',
  forgotten: (label) => `Rimosso dai recenti: ${label}`,
  notChosen: 'Non selezionato:',
  minQueryLength: (formatted, count) =>
    plural('it', count, {
      one: `Digita almeno ${formatted} carattere.`,
      other: `Digita almeno ${formatted} caratteri.`,
    }),
  recentHeading: 'Recenti',
  suggestedHeading: 'Suggeriti',
  typeToSearch: 'Digita per cercare.',
  back: 'Indietro',
  dropZone: /* @__PURE__ */ dropZoneMessages({
    locale: 'it',
    title: 'Trascina qui un elenco',
    formats: 'Testo, CSV, JSON o Excel, anche in gzip o zip.',
    privacy: 'Il tuo file non lascia mai il browser.',
    choose: 'Scegli i file',
    paste: 'o incolla qui un elenco',
    pasted: 'Testo incollato',
    overlay: 'Rilascia per cercare in questo elenco',
    loading: (name) => `Lettura di ${name}…`,
    cancel: 'Annulla',
    folder: 'Questa è una cartella. Aprila e trascina i file che contiene.',
    loaded: (formatted, count, name) => `${names(formatted, count)} da ${name}`,
    skipped: rowsSkipped,
    line: (formatted) => `Riga ${formatted}`,
    encoding: 'Codifica',
    separator: 'Separatore',
    header: 'La prima riga è l’intestazione',
    headerLine: 'Riga di intestazione',
    footer: 'Ignora totali e note',
    list: 'Elenco da leggere',
    defaultList: 'Automatico',
    preview: 'Prime righe',
    column: (formatted) => `Colonna ${formatted}`,
    useOf: (column) => `Uso di ${column}`,
    unused: 'Non usata',
    label: 'Nome',
    labelPart: 'Parte del nome',
    search: 'Inclusa nella ricerca',
    detail: 'Accanto al nome',
    aliases: 'Altri nomi',
    weight: 'Rilevanza',
    cannotRead: (name) => `Impossibile leggere ${name}.`,
    errors: {
      empty: 'Non è stato trovato alcun nome.',
      unsupported: 'Questo formato non è supportato.',
      malformed: 'Il file è danneggiato o incompleto.',
      'too-large': 'Il file è troppo grande.',
      schema: 'Le colonne non sono adatte all’uso scelto.',
      argument: 'Un’impostazione non è adatta a questo file.',
      other: 'Riprova.',
    },
    warnings: {
      encoding: 'La codifica è incerta. Scegline un’altra se le lettere appaiono errate.',
      separator: 'Il separatore è incerto. Controlla le colonne.',
      header: 'Controlla se la prima riga è un’intestazione.',
      footer: 'Un totale o una nota potrebbe essere stato letto come nome.',
      label: 'Controlla i nomi e la loro colonna. Le righe senza nome vengono saltate.',
      weight: 'Controlla la colonna della rilevanza e i suoi numeri.',
      quote: 'Ci sono virgolette non chiuse. Sono state lette come testo.',
      ragged: 'Una riga ha celle al di fuori delle colonne.',
      'left-out':
        'Una parte del contenuto non è stata letta. Controlla se sono state saltate righe o se va letto un altro elenco.',
      other: 'Controlla che le righe siano state lette correttamente.',
    },
    skipReasons: {
      'no label': 'senza nome',
      title: 'titolo',
      comment: 'commento',
      'repeated header': 'intestazione ripetuta',
      footer: 'totale o nota',
      'invalid JSON': 'JSON non valido',
      'not a record': 'non è un record',
      other: 'illeggibile',
    },
    formatNames: {
      list: 'Elenco di parole',
      frequencies: 'Parole con frequenze',
      hunspell: 'Dizionario Hunspell',
      csv: 'Tabella',
      xlsx: 'Cartella di lavoro Excel',
      saved: 'Indice salvato',
    },
    separatorNames: {
      '': 'Nessuno',
      ',': 'Virgola',
      ';': 'Punto e virgola',
      '\t': 'Tabulazione',
      '|': 'Barra verticale',
      ' ': 'Spazio',
    },
  }),
};
