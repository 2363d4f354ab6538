// How surprising a text is as the names of some language. A cost is the negative natural logarithm
// of a rough probability, so costs add up, and readings of the same bytes can be compared.
import type { DecoderFor } from './decoders.js';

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

const GERMAN = 'üöä ß é';
const WESTERN: Alphabet[] = [
  'éè âçêôàî ëïûùœÿü', // French
  GERMAN,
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
];
const CENTRAL: Alphabet[] = [
  'łóęąś żńć ź', // Polish
  'íáěéřčžšý ůňú ťďó', // Czech
  'áíčšýžé ľťúňô ďóäĺŕ', // Slovak
  'áéóöő íüú ű', // Hungarian
  'čšćž đ ', // Croatian and Slovene
  'ăşţ âî ', // Romanian
  GERMAN,
];
const TURKISH: Alphabet[] = ['ıüşçği ö âîû', GERMAN];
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
const FOREIGN_LETTER = 9;
const ABROAD = 5;
/** For a word in another of the code page's languages than the list's own. */
const FOREIGN_WORD = 4;
/** For a list from many countries, and for each of its words. */
const MANY_LANGUAGES = 1;
const OWN_LANGUAGE = 0.8;
/** Letters that share their byte with another, between neighbours that they seldom have. */
const OUT_OF_PLACE = [
  /.[àìù][a-z]|.ñ[^aeiouáéíóú]|.ã[^oes ]|.õ[^e]|.ø[aeiouáí]|[a-z]þ.|[^aeiouyráéíóúýæøö]ð[^aiuo]/,
  /[^bdfmnptv]ě.| ř[^aeiíé]|.[ńćś][aeiouy]|.ŕ |[aeiou][ęąů].|[^aeiouyáéíóúýě]č[^aeiouáéín]/,
  /.[ăő][eo]|[^aeiouıöü]ğ.|.ý[klr]/,
];
const LETTER = /\p{L}/u;
const VOWEL = /^[aeiouyıæøœаеиоуыэюяієαεηιουω]/;

/** `text` is words, each followed by a line feed. */
export function costOf(text: string, page: CodePage, decoderFor: DecoderFor): number {
  const { alphabets, rarity, isLatin = false } = page;
  if (!alphabets) return rarity + ideographCost(text, page, decoderFor);

  const languages = alphabets.map((alphabet) => letterCosts(alphabet, isLatin));
  // German fits three code pages, but is seldom in any but the Western one; so are mixed lists.
  const abroad = alphabets === WESTERN ? 0 : ABROAD;
  const asOneLanguage = alphabets.map((alphabet): number => (alphabet === GERMAN ? abroad : 0));
  let asManyLanguages = MANY_LANGUAGES + abroad;
  let cost = rarity;
  for (const word of text.split('\n')) {
    const costs = languages.map(() => 0);
    for (let at = 0; at < word.length; at++) {
      const char = word[at];
      if (char < '\x80') continue;
      const [before = ' ', after = ' '] = [word[at - 1], word[at + 1]];
      if (!LETTER.test(char) || 'ºªµ'.includes(char)) {
        cost += symbolCost(before, char, after);
        continue;
      }
      cost += caseCost(before, char, after);
      cost += (isLatin ? accentCost : alphabetCost)(before, char, after);
      const letter = char.toLowerCase()[0];
      languages.forEach((language, i) => (costs[i] += language.get(letter) ?? FOREIGN_LETTER));
    }
    const least = Math.min(...costs);
    costs.forEach((own, i) => (asOneLanguage[i] += Math.min(own, least + FOREIGN_WORD)));
    if (least > 0) asManyLanguages += least + OWN_LANGUAGE;
  }
  return cost + Math.min(asManyLanguages, ...asOneLanguage);
}

function letterCosts(alphabet: Alphabet, isLatin: boolean): Map<string, number> {
  const weights = [10, 3, isLatin ? 0.4 : 0.8];
  const letters = alphabet
    .split(' ')
    .flatMap((tier, i) => [...tier].map((letter) => ({ letter, weight: weights[i] })));
  const total = letters.reduce((sum, { weight }) => sum + weight, 0);
  return new Map(
    letters.map(({ letter, weight }) => [letter, Math.log(Math.max(total, 40) / weight)]),
  );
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
  const three = (before + char + after).toLowerCase();
  const isOdd = OUT_OF_PLACE.some((pattern) => pattern.test(three));
  return (
    1.5 + (isOdd ? 3 : 0) + (isInRun ? 2 : 0) + [0, 1, 3][alike] + (beside.length === 0 ? 2 : 0)
  );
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
