import { dropZoneMessages, plural, type Locale } from './locale.js';

const results = (formatted: string, count: number) =>
  plural('es', count, {
    one: `${formatted} resultado`,
    many: `${formatted} de resultados`,
    other: `${formatted} resultados`,
  });

const names = (formatted: string, count: number) =>
  plural('es', count, {
    one: `${formatted} nombre`,
    many: `${formatted} de nombres`,
    other: `${formatted} nombres`,
  });

const rowsSkipped = (formatted: string, count: number) =>
  plural('es', count, {
    one: `${formatted} fila omitida`,
    many: `${formatted} de filas omitidas`,
    other: `${formatted} filas omitidas`,
  });

/** Spanish. Model-translated. */
export const es: Locale = {
  locale: 'es',
  loading: (percent) => (percent ? `Cargando… ${percent}` : 'Cargando…'),
  empty: 'Sin resultados',
  results,
  partialResults: (formatted, count) => `${results(formatted, count)} por ahora, sigue cargando…`,
  error: () => 'La búsqueda ha fallado.',
  retry: 'Reintentar',
  typo: 'escritura similar',
  suggestions: 'Sugerencias',
  clear: 'Borrar',
  remove: (label) => `Quitar ${label}`,
  added: (label) => `Se ha añadido ${label}`,
  removed: (label) => `Se ha quitado ${label}`,
  required: 'Elige un elemento de la lista.',
  moreResults: (formatted, count) =>
    count > 0
      ? `Más de ${results(formatted, count)}. Sigue escribiendo para acotar.`
      : 'Sigue escribiendo para ver resultados.',
  create: (text) => `Crear «${text}»`,
  noSection: 'Otros',
  selected: (labels) => `Selección: ${labels.join('; ')}`,
  maxSelected: (formatted) => `Puedes elegir ${formatted} como máximo. Quita uno para elegir otro.`,
  recent: 'reciente',
  recentHint: 'Mayús+Supr lo quita de los recientes.',
  forget: 'Quitar de los recientes',
  forgotten: (label) => `Se ha quitado ${label} de los recientes`,
  notChosen: 'Sin elegir:',
  minQueryLength: (formatted, count) =>
    plural('es', count, {
      one: `Escriba al menos ${formatted} carácter.`,
      other: `Escriba al menos ${formatted} caracteres.`,
    }),
  recentHeading: 'Recientes',
  suggestedHeading: 'Sugeridos',
  typeToSearch: 'Escriba para buscar.',
  back: 'Atrás',
  dropZone: /* @__PURE__ */ dropZoneMessages({
    locale: 'es',
    title: 'Suelta una lista aquí',
    formats: 'Texto, CSV, JSON o Excel, también en gzip o zip.',
    privacy: 'Tu archivo no sale del navegador.',
    choose: 'Elegir archivos',
    paste: 'o pega una lista aquí',
    pasted: 'Texto pegado',
    overlay: 'Suelta para buscar en esta lista',
    loading: (name) => `Leyendo ${name}…`,
    cancel: 'Cancelar',
    folder: 'Eso es una carpeta. Ábrela y suelta los archivos que contiene.',
    loaded: (formatted, count, name) => `${names(formatted, count)} de ${name}`,
    skipped: rowsSkipped,
    line: (formatted) => `Línea ${formatted}`,
    encoding: 'Codificación',
    separator: 'Separador',
    header: 'La primera fila es el encabezado',
    headerLine: 'Fila de encabezado',
    footer: 'Omitir totales y notas',
    list: 'Lista que se leerá',
    defaultList: 'Automática',
    preview: 'Primeras filas',
    column: (formatted) => `Columna ${formatted}`,
    useOf: (column) => `Uso de ${column}`,
    unused: 'Sin usar',
    label: 'Nombre',
    labelPart: 'Parte del nombre',
    search: 'También se busca',
    detail: 'Junto al nombre',
    aliases: 'Otros nombres',
    weight: 'Relevancia',
    cannotRead: (name) => `No se ha podido leer ${name}.`,
    errors: {
      empty: 'No se han encontrado nombres.',
      unsupported: 'Este formato no es compatible.',
      malformed: 'El archivo está dañado o incompleto.',
      'too-large': 'El archivo es demasiado grande.',
      schema: 'Las columnas no se ajustan al uso elegido.',
      argument: 'Un ajuste no sirve para este archivo.',
      other: 'Inténtalo de nuevo.',
    },
    warnings: {
      encoding: 'La codificación es dudosa. Elige otra si las letras se ven mal.',
      separator: 'El separador es dudoso. Revisa las columnas.',
      header: 'Comprueba si la primera fila es un encabezado.',
      footer: 'Puede que un total o una nota se haya leído como nombre.',
      label: 'Revisa los nombres y su columna. Las filas sin nombre se omiten.',
      weight: 'Revisa la columna de relevancia y sus números.',
      quote: 'Hay unas comillas sin cerrar. Se han leído como texto.',
      ragged: 'Una fila tiene celdas fuera de las columnas.',
      'left-out':
        'Parte del contenido no se ha leído. Comprueba si se han omitido filas o si quieres otra lista.',
      other: 'Comprueba que las filas se han leído bien.',
    },
    skipReasons: {
      'no label': 'sin nombre',
      title: 'título',
      comment: 'comentario',
      'repeated header': 'encabezado repetido',
      footer: 'total o nota',
      'invalid JSON': 'JSON no válido',
      'not a record': 'no es un registro',
      other: 'ilegible',
    },
    formatNames: {
      list: 'Lista de palabras',
      frequencies: 'Palabras con frecuencias',
      hunspell: 'Diccionario de Hunspell',
      csv: 'Tabla',
      xlsx: 'Libro de Excel',
      saved: 'Índice guardado',
    },
    separatorNames: {
      '': 'Ninguno',
      ',': 'Coma',
      ';': 'Punto y coma',
      '\t': 'Tabulador',
      '|': 'Barra vertical',
      ' ': 'Espacio',
    },
  }),
};
