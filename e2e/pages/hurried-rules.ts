// Watches the form from outside, as a person sees it, and lists each breach of these rules:
// 1. Text that was entered goes only by becoming a value, or with a note.
// 2. A value is a row that was pressed, or highlighted on screen, or that the text names.
// 3. Nothing moves between a press and its release.
// 4. A submit sends what the fields show.

const rootOf = (name) => document.getElementById(name).closest('.incipit');
const textsIn = (name, selector) =>
  [...rootOf(name).querySelectorAll(selector)].map((element) => element.textContent);
const rowOf = (element) =>
  Number(element?.closest('[role=option]')?.querySelector('[data-row]')?.dataset.row);

function isOnScreen(option) {
  const { left, top, bottom } = option.getBoundingClientRect();
  return option.contains(document.elementFromPoint(left + 20, (top + bottom) / 2));
}

export function watch(rows, network) {
  const breaches = [];
  const fields = {};
  const fieldOf = (name) =>
    (fields[name] ??= { ids: [], text: '', typed: new Set(), allowed: new Set(), changes: 0 });
  const rowNamed = (text) => {
    const named = rows.filter(({ name }) => name.toLowerCase() === text.trim().toLowerCase());
    return named.length === 1 ? named[0].id : undefined;
  };
  const listen = (type, listener) => addEventListener(type, listener, true);
  const isBusy = () => network.open > 0 || !!document.querySelector('[aria-busy=true]');

  const layout = () =>
    [...document.querySelectorAll('.incipit-control, #submit')]
      .map((element) => Math.round(element.getBoundingClientRect().top + scrollY))
      .join();
  let pressed = {};
  listen('pointerdown', ({ target }) => {
    const name = target.closest('.incipit')?.querySelector('[role=combobox]').id;
    const followsRow = pressed.row >= 0;
    pressed = { field: name && fieldOf(name), row: rowOf(target), at: layout(), followsRow };
    if (target.closest('.incipit-clear')) pressed.field.isClearing = true;
  });
  listen('mouseup', ({ detail }) => {
    if (layout() !== pressed.at) breaches.push(`3: moved from ${pressed.at} to ${layout()}`);
    // A browser also counts a quick tap on the input and one on a row as a double click.
    const repeatsChoice = detail > 1 && pressed.followsRow;
    if (pressed.row >= 0 && !repeatsChoice) pressed.field.allowed.add(pressed.row);
  });

  /** A highlight counts once it has been seen. One that is ahead of the answer cannot have been. */
  function look() {
    for (const option of document.querySelectorAll('[role=option][data-active]')) {
      const { id } = option.closest('.incipit').querySelector('[role=combobox]');
      if (isOnScreen(option)) fieldOf(id).allowed.add(rowOf(option));
    }
  }
  (function lookInEachFrame() {
    look();
    requestAnimationFrame(lookInEachFrame);
  })();
  for (const type of ['keydown', 'focusout'])
    listen(type, ({ target, key = 'Tab' }) => {
      if (target.role !== 'combobox' || !/Enter|Tab/.test(key)) return;
      look();
      if (isBusy()) fieldOf(target.id).isAhead = true;
    });

  function checkTold(name, text, changes) {
    const field = fieldOf(name);
    const shown = textsIn(name, '.incipit-not-chosen button, .incipit-queued');
    const isCounted = /\+\d+$/.test(textsIn(name, '.incipit-not-chosen').join());
    const isTold = (one) => isCounted || shown.includes(one) || field.ids.includes(rowNamed(one));
    const isKept = isTold(text) || text.split(', ').every(isTold) || field.text.includes(text);
    if (field.changes === changes && !isKept) breaches.push(`1: ${name} lost "${text}"`);
  }

  return {
    breaches,
    isBusy,
    onInputChange(name, text) {
      const field = fieldOf(name);
      const before = field.text.trim();
      const isByPerson = /input|paste/.test(window.event?.type) || field.isClearing;
      Object.assign(field, { text, isClearing: false });
      for (const one of [text, ...text.split(', ')]) field.typed.add(rowNamed(one));
      const isPasteRest = before.includes(', ') && text !== '';
      if (!isByPerson && !isPasteRest && before !== '') {
        const { changes } = field;
        queueMicrotask(() => queueMicrotask(() => checkTold(name, before, changes)));
      }
    },
    onChange(name, value) {
      const field = fieldOf(name);
      const ids = [value ?? []].flat().map(({ id }) => id);
      for (const id of ids) {
        const isFair = field.ids.includes(id) || field.allowed.has(id) || field.typed.has(id);
        if (!isFair && !field.isAhead) breaches.push(`2: ${name} got ${rows[id].name} (${id})`);
        // An edit that is undone brings it back.
        field.allowed.add(id);
      }
      Object.assign(field, { ids, changes: field.changes + 1 });
      if (textsIn(name, '.incipit-queued').length === 0) field.isAhead = false;
    },
    onSubmit(form) {
      for (const [name, { ids }] of Object.entries(fields)) {
        const sent = new FormData(form).getAll(name).filter(Boolean);
        if (String(sent) !== String(ids)) breaches.push(`4: ${name} sent ${sent}, not ${ids}`);
        const { value } = document.getElementById(name);
        const isLeftOver = value.trim() !== '' && (name === 'stops' || ids.length === 0);
        if (isLeftOver && name !== 'home') breaches.push(`4: ${name} sent without "${value}"`);
      }
    },
  };
}
