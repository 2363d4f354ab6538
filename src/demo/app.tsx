import { lazy, Suspense, useState, type KeyboardEvent } from 'react';
import { FilePanel } from './file/file-panel.js';
import { PlacesPanel } from './places/places-panel.js';
import { PlayersPanel } from './players/players-panel.js';

const FormPanel = lazy(() => import('./form/form-panel.js'));

const TABS = { places: 'Places', form: 'In a form', players: 'Players', file: 'Your file' };
type Tab = keyof typeof TABS;
const ORDER = Object.keys(TABS) as Tab[];
const STEPS: Record<string, number> = { ArrowRight: 1, ArrowLeft: ORDER.length - 1 };

export function App() {
  const [tab, setTab] = useState(
    () => ORDER.find((name) => location.hash === `#${name}`) ?? 'places',
  );

  function show(next: Tab) {
    setTab(next);
    history.replaceState(null, '', `#${next}`);
  }

  function onKeyDown({ key }: KeyboardEvent) {
    if (!(key in STEPS)) return;
    const next = ORDER[(ORDER.indexOf(tab) + STEPS[key]) % ORDER.length];
    show(next);
    document.getElementById(`tab-${next}`)!.focus();
  }

  const panel = (name: Tab) => ({
    role: 'tabpanel',
    id: `panel-${name}`,
    'aria-labelledby': `tab-${name}`,
    hidden: tab !== name,
  });

  return (
    <main>
      <header>
        <h1>Incipit</h1>
        <p>Millions of names, searched as you type. No server.</p>
        <div role="tablist" aria-label="View" className="segments" onKeyDown={onKeyDown}>
          {ORDER.map((name) => (
            <button
              key={name}
              role="tab"
              id={`tab-${name}`}
              aria-controls={`panel-${name}`}
              aria-selected={tab === name}
              tabIndex={tab === name ? 0 : -1}
              onClick={() => show(name)}
            >
              {TABS[name]}
            </button>
          ))}
        </div>
      </header>

      <section {...panel('places')}>{tab === 'places' && <PlacesPanel />}</section>
      <section {...panel('form')}>
        <Suspense>{tab === 'form' && <FormPanel />}</Suspense>
      </section>
      <section {...panel('players')}>{tab === 'players' && <PlayersPanel />}</section>
      {/* Always mounted, since it takes the files that are dropped anywhere on the page. */}
      <section {...panel('file')}>
        <FilePanel isShown={tab === 'file'} onDrop={() => show('file')} />
      </section>

      <footer>
        {tab !== 'file' && (
          <p>Drop a list anywhere on this page to search it. It never leaves your browser.</p>
        )}
      </footer>
    </main>
  );
}
