// A look of its own, from the hook alone. In your app, import from 'incipit'.
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Highlight, useAutocomplete } from '../../src/index.js';

const nameIn = (locale: string, code: string) =>
  new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' }).of(code);

const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const languages = letters
  .flatMap((first) => letters.map((second) => first + second))
  .filter((code) => nameIn('en', code) && new Intl.Locale(code).language === code)
  .map((code) => ({ code, name: nameIn('en', code), ownName: nameIn(code, code) }));

function LanguagePicker() {
  const [code, setCode] = useState<string>();
  const box = useAutocomplete({
    items: languages,
    schema: { label: 'name', aliases: 'ownName', id: 'code' },
    autoHighlight: true,
    rowHeight: 52,
    onChange: (hit) => setCode(hit?.item.code),
  });

  return (
    <>
      <h1>
        <label {...box.getLabelProps()}>Which language?</label>
      </h1>
      <input {...box.getInputProps({ placeholder: 'German, español, 日本語…' })} />
      <p>{code && `Language code: ${code}`}</p>

      <div {...box.getPopupProps({ className: 'popup' })}>
        <div {...box.getListboxProps({ className: 'list' })}>
          <div {...box.getRowsProps()}>
            {box.rows.map((row) => (
              <div key={row.index} {...box.getOptionProps(row, { className: 'row' })}>
                {row.hit && (
                  <>
                    <span>
                      <Highlight text={row.hit.label} ranges={row.hit.ranges} />
                    </span>{' '}
                    <bdi lang={row.hit.item.code}>{row.hit.item.ownName}</bdi>
                  </>
                )}
              </div>
            ))}
          </div>
        </div>
        {box.status !== 'ready' && <p>{box.message}</p>}
      </div>

      <div role="status" className="unseen">
        {box.announcement}
      </div>
    </>
  );
}

createRoot(document.getElementById('root')!).render(<LanguagePicker />);
