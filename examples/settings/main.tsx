// An ordinary form, in Tailwind with react-hook-form. Run it with `npm run example:settings`.
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useController, useForm, type Control } from 'react-hook-form';
import { Autocomplete, type Id } from '../../src/index.js';
import { countries, languages, roles, timeZones } from './lists.js';

interface Settings {
  role: Id;
  country: Id | null;
  timeZone: Id;
  languages: Id[];
}

type FieldProps = { control: Control<Settings> };

const SAVED: Settings = {
  role: 'editor',
  country: 'DE',
  timeZone: 'Europe/Berlin',
  languages: ['de', 'en', 'fr', 'pt', 'sv'],
};

const BY_CODE = { id: 'code', label: 'name' } as const;

function Role({ control }: FieldProps) {
  const { field } = useController({ control, name: 'role' });
  return (
    <Autocomplete
      {...field}
      onChange={(hit) => field.onChange(hit?.id)}
      label="Role"
      mode="select"
      clearable={false}
      items={roles}
      schema={{ ...BY_CODE, detail: 'rights' }}
    />
  );
}

function Country({ control }: FieldProps) {
  const rules = { required: 'Choose a country.' };
  const { field, fieldState } = useController({ control, name: 'country', rules });
  return (
    <Autocomplete
      {...field}
      onChange={(hit) => field.onChange(hit?.id ?? null)}
      label="Country"
      mode="select"
      sheet
      items={countries}
      schema={{ ...BY_CODE, search: ['code'] }}
      errorMessage={fieldState.error?.message}
    />
  );
}

function TimeZone({ control }: FieldProps) {
  const { field } = useController({ control, name: 'timeZone' });
  return (
    <Autocomplete
      {...field}
      onChange={(hit) => field.onChange(hit?.id)}
      label="Time zone"
      description="Type the nearest large city."
      mode="select"
      clearable={false}
      sheet
      items={timeZones}
      schema={{ ...BY_CODE, detail: 'region' }}
      suggested={['Europe/Berlin', 'Europe/London', 'America/New_York', 'Asia/Tokyo']}
      recent="settings-time-zone"
    />
  );
}

function Languages({ control }: FieldProps) {
  const { field } = useController({ control, name: 'languages' });
  return (
    <Autocomplete
      {...field}
      onChange={(hits) => field.onChange(hits.map(({ id }) => id))}
      label="Languages"
      mode="select"
      multiple
      keepOpen
      maxChips={2}
      sheet
      items={languages}
      schema={BY_CODE}
    />
  );
}

function SettingsForm() {
  const { control, handleSubmit, reset, formState } = useForm({ defaultValues: SAVED });
  const [saved, setSaved] = useState<Settings>();
  function save(settings: Settings) {
    setSaved(settings);
    reset(settings);
  }
  return (
    <form
      onSubmit={handleSubmit(save)}
      className="grid gap-5 rounded-xl bg-white p-5 shadow-sm dark:bg-zinc-900"
    >
      <h1 className="text-xl font-semibold">Settings</h1>
      <Role control={control} />
      <Country control={control} />
      <TimeZone control={control} />
      <Languages control={control} />
      <div className="flex gap-3 font-medium">
        <button className="rounded-lg bg-teal-700 px-5 py-2.5 text-white">Save</button>
        <button
          type="button"
          disabled={!formState.isDirty}
          onClick={() => reset()}
          className="rounded-lg px-4 py-2.5 disabled:opacity-50"
        >
          Undo changes
        </button>
      </div>
      <output className="text-sm wrap-anywhere">
        {saved && !formState.isDirty && `Saved: ${Object.values(saved).flat().join(', ')}`}
      </output>
    </form>
  );
}

createRoot(document.getElementById('root')!).render(<SettingsForm />);
