import { createRoot } from 'react-dom/client';

export const LIMIT = 50;

/** Shows a contender once it has the names. `prepare` is work done once, and is not timed. */
export async function show(Field, prepare = (names) => ({ names })) {
  const names = (await (await fetch('/names.txt')).text()).split('\n');
  createRoot(document.getElementById('root')).render(<Field {...await prepare(names)} />);
}
