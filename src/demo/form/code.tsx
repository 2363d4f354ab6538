/** Its one group makes `split` keep the tokens, at the odd positions. */
const TOKEN = /('.*?'|".*?"|<\/?[A-Z]\w+|\b(?:const|export|function|return)\b)/;
const IMPORTS = /^(import .*\n)+\n/gm;

function kindOf(token: string) {
  if (token.startsWith('<')) return 'tag';
  return /^['"]/.test(token) ? 'string' : 'keyword';
}

/** The text of one or more modules, coloured, without their imports. */
export function Code({ source }: { source: string }) {
  const pieces = source.replace(IMPORTS, '').trimEnd().split(TOKEN);
  return (
    <pre>
      <code>
        {pieces.map((piece, i) => (
          <span key={i} className={i % 2 ? kindOf(piece) : undefined}>
            {piece}
          </span>
        ))}
      </code>
    </pre>
  );
}
