import { dropZoneMessages, plural, type Locale } from './locale.js';

const results = (formatted: string, count: number) =>
  plural('pt', count, {
    one: `${formatted} resultado`,
    many: `${formatted} de resultados`,
    other: `${formatted} resultados`,
  });

const names = (formatted: string, count: number) =>
  plural('pt', count, {
    one: `${formatted} nome`,
    many: `${formatted} de nomes`,
    other: `${formatted} nomes`,
  });

const rowsSkipped = (formatted: string, count: number) =>
  plural('pt', count, {
    one: `${formatted} linha ignorada`,
    many: `${formatted} de linhas ignoradas`,
    other: `${formatted} linhas ignoradas`,
  });

/** Portuguese, as written in Brazil. Model-translated. */
export const pt: Locale = {
  locale: 'pt',
  loading: (percent) => (percent ? `Carregando… ${percent}` : 'Carregando…'),
  empty: 'Nenhum resultado',
  results,
  partialResults: (formatted, count) => `${results(formatted, count)} até agora, ainda carregando…`,
  error: () => 'A pesquisa falhou.',
  retry: 'Tentar novamente',
  typo: 'grafia parecida',
  suggestions: 'Sugestões',
  clear: 'Limpar',
  remove: (label) => `Remover ${label}`,
  added: (label) => `Item adicionado: ${label}`,
  removed: (label) => `Item removido: ${label}`,
  required: 'Escolha um item da lista.',
  moreResults: (formatted, count) =>
    count > 0
      ? `Mais de ${results(formatted, count)}. Continue digitando para refinar.`
      : 'Continue digitando para ver resultados.',
  create: (text) => `Criar “${text}”`,
  noSection: 'Outros',
  selected: (labels) => `Seleção: ${labels.join('; ')}`,
  maxSelected: (formatted) =>
    `Você pode escolher no máximo ${formatted}. Remova um para escolher outro.`,
  recent: 'recente',
  recentHint: 'Shift+Delete remove o item dos recentes.',
  forget: 'Remover dos recentes',
  forgotten: (label) => `Removido dos recentes: ${label}`,
  notChosen: 'Não selecionado:',
  minQueryLength: (formatted, count) =>
    plural('pt', count, {
      one: `Digite pelo menos ${formatted} caractere.`,
      other: `Digite pelo menos ${formatted} caracteres.`,
    }),
  recentHeading: 'Recentes',
  suggestedHeading: 'Sugeridos',
  typeToSearch: 'Digite para pesquisar.',
  back: 'Voltar',
  dropZone: /* @__PURE__ */ dropZoneMessages({
    locale: 'pt',
    title: 'Solte uma lista aqui',
    formats: 'Texto, CSV, JSON ou Excel, também em gzip ou zip.',
    privacy: 'Seu arquivo não sai do navegador.',
    choose: 'Escolher arquivos',
    paste: 'ou cole uma lista aqui',
    pasted: 'Texto colado',
    overlay: 'Solte para pesquisar nesta lista',
    loading: (name) => `Lendo ${name}…`,
    cancel: 'Cancelar',
    folder: 'Isso é uma pasta. Abra-a e solte os arquivos que estão nela.',
    loaded: (formatted, count, name) => `${names(formatted, count)} de ${name}`,
    skipped: rowsSkipped,
    line: (formatted) => `Linha ${formatted}`,
    encoding: 'Codificação',
    separator: 'Separador',
    header: 'A primeira linha é o cabeçalho',
    headerLine: 'Linha do cabeçalho',
    footer: 'Ignorar totais e notas',
    list: 'Lista a ler',
    defaultList: 'Automática',
    preview: 'Primeiras linhas',
    column: (formatted) => `Coluna ${formatted}`,
    useOf: (column) => `Uso de ${column}`,
    unused: 'Não usada',
    label: 'Nome',
    labelPart: 'Parte do nome',
    search: 'Também pesquisada',
    detail: 'Ao lado do nome',
    aliases: 'Outros nomes',
    weight: 'Relevância',
    cannotRead: (name) => `Não foi possível ler ${name}.`,
    errors: {
      empty: 'Nenhum nome foi encontrado.',
      unsupported: 'Este formato não é compatível.',
      malformed: 'O arquivo está danificado ou incompleto.',
      'too-large': 'O arquivo é grande demais.',
      schema: 'As colunas não servem para o uso escolhido.',
      argument: 'Uma configuração não serve para este arquivo.',
      other: 'Tente novamente.',
    },
    warnings: {
      encoding: 'A codificação é incerta. Escolha outra se as letras aparecerem erradas.',
      separator: 'O separador é incerto. Confira as colunas.',
      header: 'Confira se a primeira linha é um cabeçalho.',
      footer: 'Um total ou uma nota pode ter sido lido como nome.',
      label: 'Confira os nomes e sua coluna. As linhas sem nome são ignoradas.',
      weight: 'Confira a coluna de relevância e seus números.',
      quote: 'Há aspas sem fechamento. Elas foram lidas como texto.',
      ragged: 'Uma linha tem células fora das colunas.',
      'left-out':
        'Parte do conteúdo não foi lida. Confira se há linhas ignoradas ou se a lista desejada é outra.',
      other: 'Confira se as linhas foram lidas corretamente.',
    },
    skipReasons: {
      'no label': 'sem nome',
      title: 'título',
      comment: 'comentário',
      'repeated header': 'cabeçalho repetido',
      footer: 'total ou nota',
      'invalid JSON': 'JSON inválido',
      'not a record': 'não é um registro',
      other: 'ilegível',
    },
    formatNames: {
      list: 'Lista de palavras',
      frequencies: 'Palavras com frequências',
      hunspell: 'Dicionário Hunspell',
      csv: 'Tabela',
      xlsx: 'Pasta de trabalho do Excel',
      saved: 'Índice salvo',
    },
    separatorNames: {
      '': 'Nenhum',
      ',': 'Vírgula',
      ';': 'Ponto e vírgula',
      '\t': 'Tabulação',
      '|': 'Barra vertical',
      ' ': 'Espaço',
    },
  }),
};
