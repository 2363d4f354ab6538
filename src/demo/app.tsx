import {
  Activity,
  lazy,
  Suspense,
  useEffect,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { FilePanel } from './file/file-panel.js';
import { PlacesPanel } from './places/places-panel.js';
import { PlayersPanel } from './players/players-panel.js';

const FormPanel = lazy(() => import('./form/form-panel.js'));

const TABS = { places: 'Places', form: 'In a form', players: 'Players', file: 'Your file' };
type Tab = keyof typeof TABS;
const ORDER = Object.keys(TABS) as Tab[];
const STEPS: Record<string, number> = { ArrowRight: 1, ArrowLeft: ORDER.length - 1 };

const tabInUrl = () => ORDER.find((name) => location.hash === `#${name}`) ?? 'places';

/** Mounts its children when they are first shown, and keeps their state from then on. */
function Kept({ isShown, children }: { isShown: boolean; children: ReactNode }) {
  const [wasShown, setWasShown] = useState(isShown);
  if (isShown && !wasShown) setWasShown(true);
  return wasShown && <Activity mode={isShown ? 'visible' : 'hidden'}>{children}</Activity>;
}

export function App() {
  const [tab, setTab] = useState(tabInUrl);

  useEffect(() => {
    const follow = () => setTab(tabInUrl());
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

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

      <section {...panel('places')}>
        <Kept isShown={tab === 'places'}>
          <PlacesPanel />
        </Kept>
      </section>
      <section {...panel('form')}>
        <Kept isShown={tab === 'form'}>
          <Suspense>
            <FormPanel />
          </Suspense>
        </Kept>
      </section>
      <section {...panel('players')}>
        <Kept isShown={tab === 'players'}>
          <PlayersPanel />
        </Kept>
      </section>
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
