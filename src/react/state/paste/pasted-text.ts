const split = (text: string, at: RegExp) =>
  text
    .split(at)
    .map((name) => name.trim())
    .filter(Boolean);

export const linesOf = (text: string) => split(text, /[\r\n\t]/);
export const namesIn = (line: string) => split(line, /[,;，、،]/);

export const isList = (text: string) => linesOf(text).flatMap(namesIn).length > 1;
