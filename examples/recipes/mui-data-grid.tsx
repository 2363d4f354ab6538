// A cell editor for MUI DataGrid.
// It holds Enter and Tab back, and ends the edit once the value is decided.
import type { GridColDef, GridRenderEditCellParams } from '@mui/x-data-grid';
import { Autocomplete, type Hit } from 'incipit';
import { useRef, type KeyboardEvent } from 'react';

const CITIES = [
  { code: 'LIS', name: 'Lisbon' },
  { code: 'MAD', name: 'Madrid' },
];

function CityEditor({ id, field, row, api }: GridRenderEditCellParams) {
  const input = useRef<HTMLInputElement>(null);
  const next = useRef<'below' | 'left' | 'right'>(undefined);
  // The grid empties its own value when a letter starts the edit.
  const hasChanged = useRef(false);

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Enter' && event.key !== 'Tab') return;
    event.preventDefault();
    event.stopPropagation();
    next.current = event.key === 'Enter' ? 'below' : event.shiftKey ? 'left' : 'right';
    input.current?.blur();
  }

  function onChange(hit: Hit | null) {
    hasChanged.current = true;
    void api.setEditCellValue({ id, field, value: hit?.id ?? null });
  }

  function stop(saves: boolean) {
    if (api.getCellMode(id, field) !== 'edit') return;
    api.stopCellEditMode({
      id,
      field,
      ignoreModifications: !saves,
      cellToFocusAfter: next.current,
    });
  }

  return (
    <div onKeyDown={onKeyDown} style={{ width: '100%', lineHeight: 'normal' }}>
      <Autocomplete
        ref={input}
        aria-label="City"
        mode="select"
        autoFocus
        items={CITIES}
        schema={{ id: 'code', label: 'name' }}
        defaultValue={row[field]}
        onChange={onChange}
        onKeyDown={({ key }) => key === 'Escape' && stop(false)}
        onBlur={() => stop(hasChanged.current)}
      />
    </div>
  );
}

export const cityColumn: GridColDef = {
  field: 'city',
  editable: true,
  renderEditCell: (params) => <CityEditor {...params} />,
  valueFormatter: (value) => CITIES.find(({ code }) => code === value)?.name ?? '',
};

// Give this to the grid as `onCellEditStop`, so that a click outside waits for the value too.
export function onCellEditStop(
  { field, reason }: { field: string; reason?: string },
  event: { defaultMuiPrevented?: boolean },
) {
  if (field === 'city' && reason === 'cellFocusOut') event.defaultMuiPrevented = true;
}
