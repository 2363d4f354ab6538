import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Autocomplete } from '../../src/index.js';
import '../../src/react/styles.css';

function Page() {
  const [count, setCount] = useState(Number(location.search.slice(1)));
  const [isLong, setIsLong] = useState(false);
  const rows = (field: number, length: number) =>
    Array.from({ length }, (_, row) => `Field ${field} row ${row}`);
  return (
    <>
      <button onClick={() => setCount(count ? 0 : 1)}>Edit</button>
      <button onClick={() => setIsLong(true)}>Lengthen</button>
      {Array.from({ length: count }, (_, i) => (
        <Autocomplete key={i} label={`Field ${i}`} items={rows(i, isLong && i === 0 ? 2000 : 20)} />
      ))}
    </>
  );
}

createRoot(document.getElementById('root')!).render(<Page />);
