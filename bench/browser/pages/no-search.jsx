// The floor of the measure: ten rows that echo the text, with no list behind them.
import { useState } from 'react';
import { show } from './shared.jsx';

function Field() {
  const [text, setText] = useState('');
  return (
    <>
      <input role="combobox" value={text} onChange={(event) => setText(event.target.value)} />
      <div className="list">
        {Array.from({ length: text ? 10 : 0 }, (_, row) => (
          <div key={row} role="option" className="row">
            {text} {row}
          </div>
        ))}
      </div>
    </>
  );
}

show(Field);
