// The pages of field.js. Their words are Russian, so that any English of the field's stands out.
import { Autocomplete } from 'incipit';
import 'incipit/styles.css';
import { Activity, useState } from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';

const CITIES = ['Осло', 'Оса', 'Остин', 'Берген'];
const choiceOf = (id) => ({ id, label: CITIES[id] });
const ROWS = CITIES.map((name, i) => ({ name, country: i % 2 ? 'Россия' : 'Норвегия' }));

const MESSAGES = {
  loading: () => 'Загрузка',
  empty: 'Ничего нет',
  results: (formatted) => `Найдено: ${formatted}`,
  partialResults: (formatted) => `Пока найдено: ${formatted}`,
  error: () => 'Ошибка',
  retry: 'Повторить',
  typo: 'похоже',
  suggestions: 'Подсказки',
  clear: 'Очистить',
  remove: (label) => `Убрать ${label}`,
  added: (label) => `Добавлено: ${label}`,
  removed: (label) => `Убрано: ${label}`,
  required: 'Выберите из списка',
};

const SOURCES = {
  hangs: { search: () => new Promise(() => {}) },
  'is down': { search: () => Promise.reject(new Error('Down.')) },
};

function Form({ children }) {
  function note(event) {
    event.preventDefault();
    window.submitter = event.nativeEvent.submitter.textContent;
  }
  return <form onSubmit={note}>{children}</form>;
}

const Field = (props) => (
  <Form>
    <Autocomplete
      label="Город"
      name="city"
      items={ROWS}
      schema={{ label: 'name' }}
      messages={MESSAGES}
      {...props}
    />
  </Form>
);

const Draft = ({ source }) => (
  <Form>
    <Autocomplete label="City" name="city" source={SOURCES[source]} />
    <button formNoValidate>Save draft</button>
  </Form>
);

function Hidden({ multiple }) {
  const [step, setStep] = useState(0);
  const choice = choiceOf(step < 2 ? 0 : 1);
  return (
    <Form>
      <button type="button" onClick={() => setStep(step + 1)}>
        Next
      </button>
      <Activity mode={step === 0 ? 'visible' : 'hidden'}>
        <Autocomplete
          name="city"
          items={CITIES}
          multiple={multiple}
          value={multiple ? [choice] : choice}
        />
        <output>{choice.id}</output>
      </Activity>
    </Form>
  );
}

function Journey() {
  const [hasVia, setVia] = useState(false);
  return (
    <>
      <Form>
        <button type="button" onClick={() => setVia(true)}>
          Add a stop
        </button>
        {hasVia && <Autocomplete label="Via" name="via" items={CITIES} />}
        <Autocomplete label="To" name="to" items={CITIES} />
      </Form>
      <textarea aria-label="Notes" />
    </>
  );
}

const { page, ...props } = JSON.parse(new URLSearchParams(location.search).get('props'));
const Page = { Field, Draft, Hidden, Journey }[page];
const main = document.querySelector('main');
// As from a server, so that the browser has restored the controls by the time React takes over.
main.innerHTML = renderToString(<Page {...props} />);
addEventListener('pageshow', () => flushSync(() => hydrateRoot(main, <Page {...props} />)));
