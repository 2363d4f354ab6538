// A cell editor for AG Grid.
// It holds Enter and Tab back, and ends the edit once the value is decided.
import type { ColDef } from 'ag-grid-community';
import type { CustomCellEditorProps } from 'ag-grid-react';
import { Autocomplete } from 'incipit';
import { useEffect, useRef, type KeyboardEvent } from 'react';

const CITIES = [
  { code: 'LIS', name: 'Lisbon' },
  { code: 'MAD', name: 'Madrid' },
];

function CityEditor(props: CustomCellEditorProps) {
  const { value, onValueChange, eventKey, api, rowIndex, column, eGridCell } = props;
  const editor = useRef<HTMLDivElement>(null);
  const lastKey = useRef<KeyboardEvent>(undefined);

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Enter' && event.key !== 'Tab') return;
    event.preventDefault();
    lastKey.current = event;
    editor.current?.querySelector('input')?.blur();
  }

  function onBlur() {
    const { key, shiftKey } = lastKey.current ?? {};
    api.stopEditing();
    if (key) api.setFocusedCell(rowIndex, column);
    if (key === 'Tab') api[shiftKey ? 'tabToPreviousCell' : 'tabToNextCell']();
  }

  // A press on another cell would end the edit before the text has become a value.
  useEffect(() => {
    const grid = eGridCell.closest('.ag-root-wrapper');
    const holdBack = (event: Event) =>
      editor.current?.contains(event.target as Node) || event.stopPropagation();
    const types = ['pointerdown', 'mousedown', 'touchstart', 'focusin', 'click', 'dblclick'];
    for (const type of types) grid?.addEventListener(type, holdBack, true);
    return () => types.forEach((type) => grid?.removeEventListener(type, holdBack, true));
  }, [eGridCell]);

  return (
    <div ref={editor} onKeyDown={onKeyDown}>
      <Autocomplete
        aria-label="City"
        mode="select"
        autoFocus
        items={CITIES}
        schema={{ id: 'code', label: 'name' }}
        value={value}
        onChange={(hit) => onValueChange(hit?.id ?? null)}
        defaultInputValue={eventKey?.length === 1 ? eventKey : undefined}
        onKeyDown={({ key }) => key === 'Escape' && api.stopEditing(true)}
        onBlur={onBlur}
      />
    </div>
  );
}

export const cityColumn: ColDef = {
  field: 'city',
  editable: true,
  cellEditor: CityEditor,
  valueFormatter: ({ value }) => CITIES.find(({ code }) => code === value)?.name ?? '',
  suppressKeyboardEvent: ({ editing }) => editing,
};
