import type { Mode } from './lists.js';

const EXAMPLES = [
  { kind: 'A typo', query: 'barcleona' },
  { kind: 'An abbreviation', query: 'ft wayne' },
  { kind: 'Joined words', query: 'saltlakecity' },
  { kind: 'A detail', query: 'paris tx' },
  { kind: 'A word too many', query: 'lisbon downtown' },
  // A split list is cut by the beginnings of words, so it matches inside a word only by luck.
  { kind: 'Inside a word', query: 'nanarivo', needsWholeList: true },
];

interface ForgivenProps {
  mode: Mode;
  text: string;
  onPick: (text: string) => void;
}

/** Example queries that are not a prefix of any name, and still find their place. */
export function Forgiven({ mode, text, onPick }: ForgivenProps) {
  const examples = EXAMPLES.filter(({ needsWholeList }) => mode === 'whole' || !needsWholeList);
  return (
    <div className="forgiven" role="group" aria-label="What it forgives">
      {examples.map(({ kind, query }) => (
        <button
          key={kind}
          type="button"
          aria-current={query === text}
          onClick={() => onPick(query)}
        >
          <small>{kind}</small> {query}
        </button>
      ))}
    </div>
  );
}
