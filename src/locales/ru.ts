import { dropZoneMessages, plural, type Locale } from './locale.js';

const results = (formatted: string, count: number) =>
  plural('ru', count, {
    one: `${formatted} результат`,
    few: `${formatted} результата`,
    other: `${formatted} результатов`,
  });

const overResults = (formatted: string, count: number) =>
  plural('ru', count, {
    one: `Более ${formatted} результата`,
    other: `Более ${formatted} результатов`,
  });

const names = (formatted: string, count: number) =>
  plural('ru', count, {
    one: `${formatted} название`,
    few: `${formatted} названия`,
    other: `${formatted} названий`,
  });

const rowsSkipped = (formatted: string, count: number) =>
  plural('ru', count, {
    one: `Пропущена ${formatted} строка`,
    few: `Пропущены ${formatted} строки`,
    other: `Пропущено ${formatted} строк`,
  });

/** Russian. Model-translated. */
export const ru: Locale = {
  locale: 'ru',
  loading: (percent) => (percent ? `Загрузка… ${percent}` : 'Загрузка…'),
  empty: 'Ничего не найдено',
  results,
  partialResults: (formatted, count) => `Пока ${results(formatted, count)}, загрузка продолжается…`,
  error: () => 'Не удалось выполнить поиск.',
  retry: 'Повторить',
  typo: 'похожее написание',
  suggestions: 'Подсказки',
  clear: 'Очистить',
  remove: (label) => `Удалить: ${label}`,
  added: (label) => `Добавлено: ${label}`,
  removed: (label) => `Удалено: ${label}`,
  required: 'Выберите вариант из списка.',
  moreResults: (formatted, count) =>
    count > 0
      ? `${overResults(formatted, count)}. Продолжайте вводить, чтобы сузить поиск.`
      : 'Продолжайте вводить, чтобы увидеть результаты.',
  create: (text) => `Создать «${text}»`,
  noSection: 'Другое',
  selected: (labels) => `Выбрано: ${labels.join('; ')}`,
  maxSelected: (formatted) =>
    `Можно выбрать не более ${formatted}. Удалите один вариант, чтобы выбрать другой.`,
  recent: 'недавнее',
  recentHint: 'Shift+Delete удаляет вариант из недавних.',
  forget: 'Удалить из недавних',
  forgotten: (label) => `Удалено из недавних: ${label}`,
  notChosen: 'Не выбрано:',
  minQueryLength: (formatted, count) =>
    plural('ru', count, {
      one: `Введите не менее ${formatted} символа.`,
      other: `Введите не менее ${formatted} символов.`,
    }),
  recentHeading: 'Недавние',
  suggestedHeading: 'Рекомендуемые',
  typeToSearch: 'Введите текст для поиска.',
  back: 'Назад',
  dropZone: /* @__PURE__ */ dropZoneMessages({
    locale: 'ru',
    title: 'Перетащите список сюда',
    formats: 'Текст, CSV, JSON или Excel, в том числе в gzip или zip.',
    privacy: 'Ваш файл не покидает браузер.',
    choose: 'Выбрать файлы',
    paste: 'или вставьте список сюда',
    pasted: 'Вставленный текст',
    overlay: 'Отпустите, чтобы искать по этому списку',
    loading: (name) => `Чтение: ${name}…`,
    cancel: 'Отмена',
    folder: 'Это папка. Откройте её и перетащите файлы из неё.',
    loaded: (formatted, count, name) => `${name}: ${names(formatted, count)}`,
    skipped: rowsSkipped,
    line: (formatted) => `Строка ${formatted}`,
    encoding: 'Кодировка',
    separator: 'Разделитель',
    header: 'Первая строка — заголовки',
    headerLine: 'Строка заголовков',
    footer: 'Пропускать итоги и примечания',
    list: 'Какой список читать',
    defaultList: 'Автоматически',
    preview: 'Первые строки',
    column: (formatted) => `Столбец ${formatted}`,
    useOf: (column) => `Назначение: ${column}`,
    unused: 'Не используется',
    label: 'Название',
    labelPart: 'Часть названия',
    search: 'Участвует в поиске',
    detail: 'Рядом с названием',
    aliases: 'Другие названия',
    weight: 'Ранжирование',
    cannotRead: (name) => `Не удалось прочитать: ${name}.`,
    errors: {
      empty: 'Названия не найдены.',
      unsupported: 'Этот формат не поддерживается.',
      malformed: 'Файл повреждён или обрезан.',
      'too-large': 'Файл слишком большой.',
      schema: 'Столбцы не подходят для выбранного назначения.',
      argument: 'Одна из настроек не подходит для этого файла.',
      other: 'Повторите попытку.',
    },
    warnings: {
      encoding: 'Кодировка определена неточно. Если буквы выглядят неверно, выберите другую.',
      separator: 'Разделитель определён неточно. Проверьте столбцы.',
      header: 'Проверьте, содержит ли первая строка заголовки.',
      footer: 'Возможно, итог или примечание прочитаны как название.',
      label: 'Проверьте названия и их столбец. Строки без названия пропускаются.',
      weight: 'Проверьте столбец ранжирования и числа в нём.',
      quote: 'Кавычка не закрыта. Она прочитана как текст.',
      ragged: 'В строке есть ячейки за пределами столбцов.',
      'left-out':
        'Часть содержимого не прочитана. Проверьте, не пропущены ли строки и тот ли список выбран.',
      other: 'Проверьте, правильно ли прочитаны строки.',
    },
    skipReasons: {
      'no label': 'нет названия',
      title: 'заглавие',
      comment: 'комментарий',
      'repeated header': 'повтор заголовков',
      footer: 'итог или примечание',
      'invalid JSON': 'некорректный JSON',
      'not a record': 'не запись',
      other: 'не удалось прочитать',
    },
    formatNames: {
      list: 'Список слов',
      frequencies: 'Слова с частотами',
      hunspell: 'Словарь Hunspell',
      csv: 'Таблица',
      xlsx: 'Книга Excel',
      saved: 'Сохранённый индекс',
    },
    separatorNames: {
      '': 'Нет',
      ',': 'Запятая',
      ';': 'Точка с запятой',
      '\t': 'Табуляция',
      '|': 'Вертикальная черта',
      ' ': 'Пробел',
    },
  }),
};
