const BLOCK = /^([ \t]*)```(ts|tsx)[ \t]*\n(.*?)^\1```/gms;

/** The ts and tsx blocks of a Markdown page, as pairs of a file name and code. */
export function examplesOf(page, text) {
  return [...text.matchAll(BLOCK)].map(({ 2: extension, 3: code, index }, count) => {
    // Blank lines keep the page's line numbers.
    const padding = '\n'.repeat(text.slice(0, index).split('\n').length);
    return [`${page}.${count}.${extension}`, padding + code];
  });
}
