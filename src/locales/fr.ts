import { dropZoneMessages, plural, type Locale } from './locale.js';

const results = (formatted: string, count: number) =>
  plural('fr', count, {
    one: `${formatted} résultat`,
    many: `${formatted} de résultats`,
    other: `${formatted} résultats`,
  });

const names = (formatted: string, count: number) =>
  plural('fr', count, {
    one: `${formatted} nom`,
    many: `${formatted} de noms`,
    other: `${formatted} noms`,
  });

const rowsSkipped = (formatted: string, count: number) =>
  plural('fr', count, {
    one: `${formatted} ligne ignorée`,
    many: `${formatted} de lignes ignorées`,
    other: `${formatted} lignes ignorées`,
  });

/** French. Model-translated. */
export const fr: Locale = {
  locale: 'fr',
  loading: (percent) => (percent ? `Chargement… ${percent}` : 'Chargement…'),
  empty: 'Aucun résultat',
  results,
  partialResults: (formatted, count) =>
    `${results(formatted, count)} pour l’instant, chargement en cours…`,
  error: () => 'La recherche a échoué.',
  retry: 'Réessayer',
  typo: 'orthographe proche',
  suggestions: 'Suggestions',
  clear: 'Effacer',
  remove: (label) => `Retirer ${label}`,
  added: (label) => `Ajout de ${label}`,
  removed: (label) => `Retrait de ${label}`,
  required: 'Choisissez un élément dans la liste.',
  moreResults: (formatted, count) =>
    count > 0
      ? `Plus de ${results(formatted, count)}. Continuez à taper pour affiner.`
      : 'Continuez à taper pour voir des résultats.',
  create: (text) => `Créer «\u00a0${text}\u00a0»`,
  noSection: 'Autres',
  selected: (labels) => `Sélection\u00a0: ${labels.join('\u00a0; ')}`,
  maxSelected: (formatted) =>
    `Vous pouvez en choisir ${formatted} au maximum. Retirez-en un pour en choisir un autre.`,
  recent: 'récent',
  recentHint: 'Maj+Suppr le retire des choix récents.',
  forget: 'Retirer des choix récents',
  forgotten: (label) => `Retrait de ${label} des choix récents`,
  notChosen: 'Non sélectionné\u00a0:',
  minQueryLength: (formatted, count) =>
    plural('fr', count, {
      one: `Saisissez au moins ${formatted} caractère.`,
      other: `Saisissez au moins ${formatted} caractères.`,
    }),
  recentHeading: 'Récents',
  suggestedHeading: 'Suggérés',
  typeToSearch: 'Saisissez du texte pour rechercher.',
  back: 'Retour',
  dropZone: /* @__PURE__ */ dropZoneMessages({
    locale: 'fr',
    title: 'Déposez une liste ici',
    formats: 'Texte, CSV, JSON ou Excel, même en gzip ou zip.',
    privacy: 'Votre fichier ne quitte pas le navigateur.',
    choose: 'Choisir des fichiers',
    paste: 'ou collez une liste ici',
    pasted: 'Texte collé',
    overlay: 'Déposez pour chercher dans cette liste',
    loading: (name) => `Lecture de ${name}…`,
    cancel: 'Annuler',
    folder: 'Ceci est un dossier. Ouvrez-le et déposez les fichiers qu’il contient.',
    loaded: (formatted, count, name) => `${names(formatted, count)} dans ${name}`,
    skipped: rowsSkipped,
    line: (formatted) => `Ligne ${formatted}`,
    encoding: 'Encodage',
    separator: 'Séparateur',
    header: 'La première ligne est un en-tête',
    headerLine: 'Ligne d’en-tête',
    footer: 'Ignorer les totaux et les notes',
    list: 'Liste à lire',
    defaultList: 'Automatique',
    preview: 'Premières lignes',
    column: (formatted) => `Colonne ${formatted}`,
    useOf: (column) => `Rôle de ${column}`,
    unused: 'Non utilisée',
    label: 'Nom',
    labelPart: 'Partie du nom',
    search: 'Incluse dans la recherche',
    detail: 'À côté du nom',
    aliases: 'Autres noms',
    weight: 'Classement',
    cannotRead: (name) => `Impossible de lire ${name}.`,
    errors: {
      empty: 'Aucun nom n’a été trouvé.',
      unsupported: 'Ce format n’est pas pris en charge.',
      malformed: 'Le fichier est endommagé ou incomplet.',
      'too-large': 'Le fichier est trop volumineux.',
      schema: 'Les colonnes ne conviennent pas au rôle choisi.',
      argument: 'Un réglage ne convient pas à ce fichier.',
      other: 'Veuillez réessayer.',
    },
    warnings: {
      encoding: 'L’encodage est incertain. Choisissez-en un autre si des lettres s’affichent mal.',
      separator: 'Le séparateur est incertain. Vérifiez les colonnes.',
      header: 'Vérifiez si la première ligne est un en-tête.',
      footer: 'Un total ou une note a peut-être été lu comme un nom.',
      label: 'Vérifiez les noms et leur colonne. Les lignes sans nom sont ignorées.',
      weight: 'Vérifiez la colonne de classement et ses nombres.',
      quote: 'Un guillemet n’est pas fermé. Il a été lu comme du texte.',
      ragged: 'Une ligne a des cellules en dehors des colonnes.',
      'left-out':
        'Une partie du contenu n’a pas été lue. Vérifiez si des lignes ont été ignorées ou s’il faut lire une autre liste.',
      other: 'Vérifiez que les lignes ont été bien lues.',
    },
    skipReasons: {
      'no label': 'sans nom',
      title: 'titre',
      comment: 'commentaire',
      'repeated header': 'en-tête répété',
      footer: 'total ou note',
      'invalid JSON': 'JSON non valide',
      'not a record': 'pas un enregistrement',
      other: 'illisible',
    },
    formatNames: {
      list: 'Liste de mots',
      frequencies: 'Mots et fréquences',
      hunspell: 'Dictionnaire Hunspell',
      csv: 'Tableau',
      xlsx: 'Classeur Excel',
      saved: 'Index enregistré',
    },
    separatorNames: {
      '': 'Aucun',
      ',': 'Virgule',
      ';': 'Point-virgule',
      '\t': 'Tabulation',
      '|': 'Barre verticale',
      ' ': 'Espace',
    },
  }),
};
