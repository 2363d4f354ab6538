import { dropZoneMessages, plural, type Locale } from './locale.js';

/** Keeps a name in a left-to-right script from reordering the sentence round it. */
const isolate = (name: string) => `\u2068${name}\u2069`;

const results = (formatted: string, count: number) =>
  plural('ar', count, {
    one: 'نتيجة واحدة',
    two: 'نتيجتان',
    few: `${formatted} نتائج`,
    other: `${formatted} نتيجة`,
  });

const overResults = (formatted: string, count: number) =>
  plural('ar', count, {
    one: 'أكثر من نتيجة واحدة',
    two: 'أكثر من نتيجتين',
    few: `أكثر من ${formatted} نتائج`,
    other: `أكثر من ${formatted} نتيجة`,
  });

const names = (formatted: string, count: number) =>
  plural('ar', count, {
    one: 'اسم واحد',
    two: 'اسمان',
    few: `${formatted} أسماء`,
    many: `${formatted} اسمًا`,
    other: `${formatted} اسم`,
  });

const rowsSkipped = (formatted: string, count: number) =>
  plural('ar', count, {
    one: 'تم تخطي صف واحد',
    two: 'تم تخطي صفين',
    few: `تم تخطي ${formatted} صفوف`,
    many: `تم تخطي ${formatted} صفًا`,
    other: `تم تخطي ${formatted} صف`,
  });

/** Arabic. Model-translated. */
export const ar: Locale = {
  locale: 'ar',
  loading: (percent) => (percent ? `جارٍ التحميل… ${percent}` : 'جارٍ التحميل…'),
  empty: 'لا توجد نتائج',
  results,
  partialResults: (formatted, count) => `${results(formatted, count)} حتى الآن، والتحميل مستمر…`,
  error: () => 'تعذّر البحث.',
  retry: 'إعادة المحاولة',
  typo: 'تهجئة مشابهة',
  suggestions: 'اقتراحات',
  clear: 'مسح',
  remove: (label) => `إزالة ${label}`,
  added: (label) => `تمت إضافة ${label}`,
  removed: (label) => `تمت إزالة ${label}`,
  required: 'اختر عنصرًا من القائمة.',
  moreResults: (formatted, count) =>
    count > 0
      ? `${overResults(formatted, count)}. تابع الكتابة لتضييق البحث.`
      : 'تابع الكتابة لعرض النتائج.',
  create: (text) => `إنشاء «${isolate(text)}»`,
  noSection: 'أخرى',
  selected: (labels) => `العناصر المحددة: ${labels.join('؛ ')}`,
  maxSelected: (formatted) => `يمكنك اختيار ${formatted} كحد أقصى. أزل عنصرًا لاختيار غيره.`,
  recent: 'اختير مؤخرًا',
  recentHint: 'اضغط Shift+Delete لإزالته من الاختيارات الأخيرة.',
  forget: 'إزالة من الاختيارات الأخيرة',
  forgotten: (label) => `تمت إزالة ${label} من الاختيارات الأخيرة`,
  notChosen: 'لم يتم الاختيار:',
  minQueryLength: (formatted, count) =>
    plural('ar', count, {
      one: `اكتب حرفًا واحدًا على الأقل.`,
      two: `اكتب حرفين على الأقل.`,
      few: `اكتب ${formatted} أحرف على الأقل.`,
      other: `اكتب ${formatted} حرفًا على الأقل.`,
    }),
  recentHeading: 'الأخيرة',
  suggestedHeading: 'المقترحة',
  typeToSearch: 'اكتب للبحث.',
  back: 'رجوع',
  dropZone: /* @__PURE__ */ dropZoneMessages({
    locale: 'ar',
    title: 'أفلت قائمة هنا',
    formats: 'نص أو CSV أو JSON أو Excel، ولو كان مضغوطًا بصيغة gzip أو zip.',
    privacy: 'لا يغادر ملفك المتصفح أبدًا.',
    choose: 'اختيار ملفات',
    paste: 'أو الصق قائمة هنا',
    pasted: 'النص الملصق',
    overlay: 'أفلت للبحث في هذه القائمة',
    loading: (name) => `جارٍ قراءة ${isolate(name)}…`,
    cancel: 'إلغاء',
    folder: 'هذا مجلد. افتحه وأفلت الملفات التي بداخله.',
    loaded: (formatted, count, name) => `${names(formatted, count)} من ${isolate(name)}`,
    skipped: rowsSkipped,
    line: (formatted) => `السطر ${formatted}`,
    encoding: 'الترميز',
    separator: 'الفاصل',
    header: 'الصف الأول عناوين للأعمدة',
    headerLine: 'صف العناوين',
    footer: 'تجاهل المجاميع والملاحظات',
    list: 'القائمة المراد قراءتها',
    defaultList: 'تلقائي',
    preview: 'الصفوف الأولى',
    column: (formatted) => `العمود ${formatted}`,
    useOf: (column) => `استخدام ${column}`,
    unused: 'غير مستخدم',
    label: 'الاسم',
    labelPart: 'جزء من الاسم',
    search: 'يشمله البحث',
    detail: 'بجانب الاسم',
    aliases: 'أسماء أخرى',
    weight: 'الترتيب',
    cannotRead: (name) => `تعذّرت قراءة ${isolate(name)}.`,
    errors: {
      empty: 'لم يُعثر على أي أسماء.',
      unsupported: 'هذا التنسيق غير مدعوم.',
      malformed: 'الملف تالف أو غير مكتمل.',
      'too-large': 'الملف كبير جدًا.',
      schema: 'الأعمدة لا تناسب الاستخدام المحدد.',
      argument: 'أحد الإعدادات لا يناسب هذا الملف.',
      other: 'حاول مرة أخرى.',
    },
    warnings: {
      encoding: 'الترميز غير مؤكد. اختر ترميزًا آخر إذا ظهرت الحروف بشكل خاطئ.',
      separator: 'الفاصل غير مؤكد. تحقق من الأعمدة.',
      header: 'تحقق مما إذا كان الصف الأول عناوين للأعمدة.',
      footer: 'ربما قُرئ مجموع أو ملاحظة على أنه اسم.',
      label: 'تحقق من الأسماء ومن عمودها. يتم تخطي الصفوف التي بلا اسم.',
      weight: 'تحقق من عمود الترتيب وأرقامه.',
      quote: 'توجد علامة اقتباس غير مغلقة، وقد قُرئت كنص.',
      ragged: 'في أحد الصفوف خلايا خارج الأعمدة.',
      'left-out':
        'لم يُقرأ جزء من المحتوى. تحقق مما إذا تم تخطي صفوف أو كانت القائمة المطلوبة قائمة أخرى.',
      other: 'تحقق من قراءة الصفوف بشكل صحيح.',
    },
    skipReasons: {
      'no label': 'بلا اسم',
      title: 'عنوان',
      comment: 'تعليق',
      'repeated header': 'عناوين مكررة',
      footer: 'مجموع أو ملاحظة',
      'invalid JSON': 'JSON غير صالح',
      'not a record': 'ليس سجلًا',
      other: 'غير قابل للقراءة',
    },
    formatNames: {
      list: 'قائمة كلمات',
      frequencies: 'كلمات مع تكراراتها',
      hunspell: 'قاموس Hunspell',
      csv: 'جدول',
      xlsx: 'مصنف Excel',
      saved: 'فهرس محفوظ',
    },
    separatorNames: {
      '': 'بدون',
      ',': 'فاصلة',
      ';': 'فاصلة منقوطة',
      '\t': 'علامة جدولة',
      '|': 'خط عمودي',
      ' ': 'مسافة',
    },
  }),
};
