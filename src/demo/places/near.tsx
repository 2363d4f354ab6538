const CITIES = {
  Leeds: { lat: 53.8, lon: -1.5 },
  Boston: { lat: 42.4, lon: -71.1 },
  Lima: { lat: -12, lon: -77 },
  Sydney: { lat: -33.9, lon: 151.2 },
};

export type City = keyof typeof CITIES;

export const positionOf = (city: City | undefined) => city && CITIES[city];

interface NearProps {
  city: City | undefined;
  onChange: (city: City | undefined) => void;
}

/** Where the visitor pretends to be. A second press on a city deselects it. */
export function Near({ city, onChange }: NearProps) {
  return (
    <div className="chips" role="group" aria-label="Rank places near">
      <span aria-hidden>Near</span>
      {(Object.keys(CITIES) as City[]).map((name) => (
        <button
          key={name}
          type="button"
          aria-pressed={name === city}
          onClick={() => onChange(name === city ? undefined : name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
