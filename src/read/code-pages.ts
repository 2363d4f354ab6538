// How surprising a text is as the names of some language. A cost is the negative natural logarithm
// of a rough probability, so costs add up, and readings of the same bytes can be compared.

/** A language's letters beyond ASCII: frequent ones, ordinary ones and rare ones. */
type Alphabet = `${string} ${string} ${string}`;

interface CodePage {
  encoding: string;
  /** The cost of the encoding itself: 0 for the commonest. */
  rarity: number;
  /** For single-byte encodings. */
  alphabets?: Alphabet[];
  isLatin?: boolean;
  /** For double-byte encodings: the codes of the characters in everyday use, and the commonest. */
  everyday?: [first: number, last: number];
  commonest?: string;
}

const WESTERN: Alphabet[] = [
  'éè âçêôàî ëïûùœÿü', // French
  'üöä ß é', // German
  'áíóéñ ú ü', // Spanish
  'ãáçéíó âêôúõ àü', // Portuguese
  'àèéí òóçú ïüñ', // Catalan
  'àòì ùèé ó', // Italian
  'ëé ïèâ öüûôú', // Dutch and Frisian
  'äöå  éüšž', // Swedish and Finnish
  'øåæ  éüá', // Danish and Norwegian
  'ðáíóö úæþéø ý', // Icelandic and Faroese
  'äõü ö šž', // Estonian
  'ë ç ', // Albanian
  'é áãäçèíñóöüøå àâæêëîïòôõúßœÿšž', // A list from many countries
];
const CENTRAL: Alphabet[] = [
  'łóęąś żńć ź', // Polish
  'íáěéřčžšý ůňú ťďó', // Czech
  'áíčšýžé ľťúňô ďóäĺŕ', // Slovak
  'áéóöő íüú ű', // Hungarian
  'čšćž đ ', // Croatian and Slovene
  'ăşţ âî ', // Romanian
  'á éíóöüčšłńěřžý ăâäąćçďđęëîľňôőśşťţúůűźżß', // A list from many countries
];
const TURKISH: Alphabet[] = ['ıüşçğ öi âîû'];
const BALTIC: Alphabet[] = ['ėšžū ųčąį ę', 'āēīš ņļūķčž ģ'];
const CYRILLIC: Alphabet[] = [
  'оаеинрстквл дмпуяыгбзчйьх жшцюфщэёъ', // Russian
  'оаиінрвкетсл дмпуягбзчйьхц жшюфщїєґ', // Ukrainian
  'аоеинрстквл дмпујгбзчцшъя жхфћђљњџщйюќѓ', // Bulgarian, Serbian and Macedonian
  'аыінркелвсо дмпуягбзчйьцтшў жхюфэё', // Belarusian
];
const GREEK: Alphabet[] = ['αοιερντςκλ άίόέήσμπυηγδ ύώωχβφθζξψϊΐ'];
const HEBREW: Alphabet[] = ['יוהרלאתבמנ שדקעפחכםסגןט צזךףץ'];
const ARABIC: Alphabet[] = ['اليرمونبدة تسعهحقكفجشأ طصزخغضىثذإآئءظؤپچژگک'];

const KANJI = '田山川大野中町市本村井島上小藤木東北原高西南松佐崎長日下京部岡宮新津谷城子郎県区';
const HANZI =
  '市县区州山城江河东西南北中大海安阳上平新宁长化水德华国京天家镇村文王李张刘陈杨黄赵吴周明林' +
  '金龙广苏深圳武汉成都重庆杭津门口湖庄台川兴丰永的一是不人有我了在名称姓号';
const HANGUL =
  '이김박최정서울부산대구인천광주전수원시군동리도남성양안영진경강화포고용창제청다는의에하가지';

export const CODE_PAGES: CodePage[] = [
  { encoding: 'windows-1252', rarity: 0, alphabets: WESTERN, isLatin: true },
  { encoding: 'windows-1250', rarity: 1, alphabets: CENTRAL, isLatin: true },
  { encoding: 'iso-8859-2', rarity: 2.5, alphabets: CENTRAL, isLatin: true },
  { encoding: 'windows-1254', rarity: 1, alphabets: TURKISH, isLatin: true },
  { encoding: 'iso-8859-15', rarity: 4, alphabets: WESTERN, isLatin: true },
  { encoding: 'macintosh', rarity: 3.5, alphabets: WESTERN, isLatin: true },
  { encoding: 'ibm850', rarity: 4, alphabets: WESTERN, isLatin: true },
  { encoding: 'windows-1257', rarity: 4, alphabets: BALTIC, isLatin: true },
  { encoding: 'windows-1251', rarity: 1, alphabets: CYRILLIC },
  { encoding: 'koi8-u', rarity: 3, alphabets: CYRILLIC },
  { encoding: 'ibm866', rarity: 4, alphabets: CYRILLIC },
  { encoding: 'iso-8859-5', rarity: 5, alphabets: CYRILLIC },
  { encoding: 'windows-1253', rarity: 4, alphabets: GREEK },
  { encoding: 'windows-1255', rarity: 5, alphabets: HEBREW },
  { encoding: 'windows-1256', rarity: 5, alphabets: ARABIC },
  { encoding: 'shift_jis', rarity: 1, everyday: [0x889f, 0x9872], commonest: KANJI },
  { encoding: 'gbk', rarity: 1, everyday: [0xb0a1, 0xd7f9], commonest: HANZI },
  { encoding: 'euc-jp', rarity: 5, everyday: [0xb0a1, 0xcfd3], commonest: KANJI },
  { encoding: 'euc-kr', rarity: 5, everyday: [0xb0a1, 0xc8fe], commonest: HANGUL },
  { encoding: 'big5', rarity: 5, everyday: [0xa440, 0xc67e], commonest: HANZI },
];

const IMPOSSIBLE = 25;
const UNHEARD_OF = 13;
const LETTER = /\p{L}/u;
const VOWEL = /^[aeiouyıæøœаеиоуыэюяієαεηιουω]/;

export type DecoderFor = (encoding: string, fatal: boolean) => (bytes: Uint8Array) => string;

/** `text` is words, each followed by a line feed. */
export function costOf(text: string, page: CodePage, decoderFor: DecoderFor): number {
  const { alphabets, rarity, isLatin = false } = page;
  if (!alphabets) return rarity + ideographCost(text, page, decoderFor);

  let cost = rarity;
  const counts = new Map<string, number>();
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char < '\x80') continue;
    const [before = '\n', after] = [text[at - 1], text[at + 1]];
    if (LETTER.test(char) && !'ºªµ'.includes(char)) {
      const letter = char.toLowerCase()[0];
      counts.set(letter, (counts.get(letter) ?? 0) + 1);
      cost +=
        caseCost(before, char, after) + (isLatin ? accentCost : alphabetCost)(before, char, after);
    } else {
      cost += symbolCost(before, char, after);
    }
  }
  return cost + Math.min(...alphabets.map((alphabet) => lettersCost(counts, alphabet, isLatin)));
}

function lettersCost(counts: Map<string, number>, alphabet: Alphabet, isLatin: boolean): number {
  const tiers = alphabet.split(' ');
  const weights = isLatin ? [10, 3, 0.4] : [10, 3, 0.8];
  const total = tiers.reduce((sum, letters, tier) => sum + letters.length * weights[tier], 0);
  let cost = 0;
  for (const [letter, count] of counts) {
    const weight = weights[tiers.findIndex((letters) => letters.includes(letter))];
    cost += count * (weight ? Math.log(Math.max(total, 40) / weight) : UNHEARD_OF - 4);
  }
  return cost;
}

function isUpper(char: string): boolean {
  return char !== char.toLowerCase();
}

function isLower(char: string): boolean {
  return char !== char.toUpperCase() && char !== 'ß';
}

function isVowel(char: string): boolean {
  return VOWEL.test(char.normalize('NFD').toLowerCase());
}

function caseCost(before: string, char: string, after: string): number {
  if (isUpper(char)) return isLower(before) ? 7 : !isUpper(before) ? 0.3 : isLower(after) ? 5 : 0.3;
  return isLower(char) && isUpper(after) && after < '\x80' ? 5 : 0;
}

/** An accented letter stands among plain ones, and vowels and consonants tend to take turns. */
function accentCost(before: string, char: string, after: string): number {
  const beside = [before, after].filter((other) => LETTER.test(other));
  const alike = beside.filter((other) => isVowel(other) === isVowel(char)).length;
  const isInRun = before >= '\x80' && after >= '\x80';
  return 1.5 + (isInRun ? 2 : 0) + [0, 1, 3][alike] + (beside.length === 0 ? 2 : 0);
}

/** A word in another alphabet has no Latin letters, and more than one of its own. */
function alphabetCost(before: string, char: string, after: string): number {
  const latin = [before, after].filter((other) => /[a-z]/i.test(other)).length;
  const isAlone = before < '\x80' && after < '\x80';
  const isAlike = before >= '\x80' && isVowel(before) === isVowel(char);
  return latin * 6 + (isAlone ? 3 : 0) + (isAlike ? 0.4 : 0);
}

function symbolCost(before: string, char: string, after: string): number {
  if (/[\p{Cc}\p{Co}\ufffd]/u.test(char)) return IMPOSSIBLE;
  if ('’\xa0–'.includes(char)) return 5;
  const letters = [before, after].filter((other) => LETTER.test(other)).length;
  if (!'‘“”„«»—…€£°ºª®™©·´№§²³½×•¡¿µ'.includes(char)) return UNHEARD_OF + letters;
  return char === '´' || char === '·' ? 8 : [4, 7, UNHEARD_OF][letters];
}

function ideographCost(text: string, page: CodePage, decoderFor: DecoderFor): number {
  const everyday = new Set(decoderFor(page.encoding, false)(codesBetween(page)));
  const isJapanese = page.commonest === KANJI;
  let cost = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char < '\x80') continue;
    if (/[\p{Cc}\p{Co}\ufffd]/u.test(char)) cost += IMPOSSIBLE;
    else if (page.commonest!.includes(char)) cost += 5;
    else if (/[ぁ-ー々]/.test(char)) cost += isJapanese ? 5 : UNHEARD_OF;
    else if (/[ｦ-ﾟ]/.test(char))
      cost += 5; // One byte, where the others are two.
    else if (/[　-】！-～·]/.test(char)) cost += 8;
    else cost += everyday.has(char) ? 8 : UNHEARD_OF;
    cost += [text[at - 1], text[at + 1]].filter((other) => /^[a-z]$/i.test(other)).length * 3;
  }
  return cost;
}

function codesBetween({ encoding, everyday }: CodePage): Uint8Array {
  const leastTrail = encoding === 'shift_jis' || encoding === 'big5' ? 0x40 : 0xa1;
  const bytes = [];
  for (let code = everyday![0]; code <= everyday![1]; code++) {
    if ((code & 0xff) >= leastTrail) bytes.push(code >> 8, code & 0xff, 0x0a);
  }
  return Uint8Array.from(bytes);
}
