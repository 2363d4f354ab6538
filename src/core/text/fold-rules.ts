// What each character becomes before it is compared. No rule looks at the locale or at the
// neighbouring characters, so the result can be kept in a table.
// A change here needs a new `RULES_VERSION` in describe-folding.ts.

// Folded text holds word characters and these three signs.
export const BREAK = '\x01';
export const APOSTROPHE = '\x02';
export const DIAERESIS = '\x03';

const APOSTROPHES = "'`´‘’‛′＇ʹʻʼʽʾʿˈ՚׳Ꞌꞌ";
export const WORD_CHARACTER = /[\p{L}\p{N}\p{M}]/u;
export const BLANK = /[\s\p{Cc}\u200b]/u;
/** Accents, vowel points and invisible controls. The marks of other scripts spell, and stay. */
export const IGNORED =
  /[\p{Cf}\u0640]|(?![\u3099\u309a])(?=\p{M})[\p{sc=Zinh}\p{sc=Cyrl}\p{sc=Hebr}\p{sc=Arab}\p{sc=Syrc}]/u;

/** Letters that Unicode does not decompose, each followed by what people type for it. */
const PLAIN_LETTERS =
  'łl øo đd ðd þth æae œoe ħh ŧt ŋn əe ǝe ɛe ɔo ɓb ɗd ɖd ƙk ƴy ƒf ɨi ʉu ĸk ɲn ƶz ǥg ґг ' +
  'ٱا ىي یي کك ةه ךכ םמ ןנ ףפ ץצ ヽゝ';

/** The keys that type each run of Hangul jamo, by the run's first code point. */
const HANGUL_KEYS = {
  0x1100: 'ㄱ ㄲ ㄴ ㄷ ㄸ ㄹ ㅁ ㅂ ㅃ ㅅ ㅆ ㅇ ㅈ ㅉ ㅊ ㅋ ㅌ ㅍ ㅎ',
  0x111a: 'ㄹㅎ',
  0x1121: 'ㅂㅅ',
  0x1161: 'ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ',
  0x11a8:
    'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ',
};

function listReplacements() {
  const replacements = new Map(PLAIN_LETTERS.split(' ').map((pair) => [pair[0], pair.slice(1)]));
  for (const [first, run] of Object.entries(HANGUL_KEYS)) {
    run.split(' ').forEach((keys, i) => replacements.set(String.fromCharCode(+first + i), keys));
  }
  for (let katakana = 0x30a1; katakana <= 0x30f6; katakana++) {
    replacements.set(String.fromCharCode(katakana), String.fromCharCode(katakana - 0x60));
  }
  return replacements;
}

const replacements = /* @__PURE__ */ listReplacements();

/** The trip through upper case is what turns ß into ss, ς into σ and ı into i. */
export function withoutCase(text: string): string {
  return text.toLowerCase().toUpperCase().toLowerCase();
}

export function foldCharacter(character: string): string {
  if (APOSTROPHES.includes(character)) return APOSTROPHE;
  let folded = '';
  for (const part of character.normalize('NFKD')) {
    if (APOSTROPHES.includes(part)) folded += APOSTROPHE;
    else if (part === '\u0308') folded += DIAERESIS;
    else if (BLANK.test(part)) folded += BREAK;
    else if (IGNORED.test(part)) continue;
    else if (!WORD_CHARACTER.test(part)) folded += BREAK;
    else for (const letter of withoutCase(part)) folded += replacements.get(letter) ?? letter;
  }
  return folded;
}

/** For text without a single word, whose symbols stand in for letters. */
export function foldSymbol(character: string): string {
  if (BLANK.test(character)) return BREAK;
  return IGNORED.test(character) ? '' : character.normalize('NFKC').replaceAll(' ', '');
}
