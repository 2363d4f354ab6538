// Tags that a person may invent. The server answers with the new tag, as { id, name }.
import { Autocomplete, type Id } from 'incipit';
import { useState } from 'react';

type Tag = { id: number; name: string };

export function Tags({ initialTags }: { initialTags: Tag[] }) {
  const [tags, setTags] = useState(initialTags);
  const [chosen, setChosen] = useState<{ id: Id; label: string }[]>([]);
  const [error, setError] = useState('');

  async function create(name: string) {
    setError('');
    try {
      const response = await fetch('/api/tags', {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify({ name }),
      });
      if (!response.ok) throw new Error(`The server answered ${response.status}.`);
      const tag: Tag = await response.json();
      // The server may answer with a tag that exists already.
      setTags((old) => [...old.filter(({ id }) => id !== tag.id), tag]);
      setChosen((old) => [...old.filter(({ id }) => id !== tag.id), { ...tag, label: tag.name }]);
    } catch {
      setError(`Could not save “${name}”. Please try again.`);
    }
  }

  return (
    <Autocomplete
      label="Tags"
      name="tags"
      multiple
      items={tags}
      schema={{ id: 'id', label: 'name' }}
      value={chosen}
      onChange={setChosen}
      onCreate={create}
      errorMessage={error}
    />
  );
}
