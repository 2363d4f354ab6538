// Filters, and what `near` and `prefer` do to a weight.

const DIAMETER = 2 * 6371;

const textsOf = (cell) =>
  ([cell].flat().length > 0 ? [cell].flat() : ['']).map((value) => String(value ?? ''));

export function meetsFilter(item, filter) {
  return Object.entries(filter).every(([column, wanted]) => {
    const cell = textsOf(item[column]);
    const hasAny = (values) => textsOf(values).some((text) => cell.includes(text));
    if (wanted?.constructor !== Object) return hasAny(wanted);
    const { not, ...range } = wanted;
    const { gt = -Infinity, gte = -Infinity, lt = Infinity, lte = Infinity } = range;
    const isInRange = (number) => number > gt && number >= gte && number < lt && number <= lte;
    return (
      (not === undefined || !hasAny(not)) &&
      (Object.keys(range).length === 0 || cell.some((text) => text && isInRange(Number(text))))
    );
  });
}

/** The straight line, by the haversine of the angle between the two. */
function kmBetween(from, to) {
  const radians = (degrees) => (degrees * Math.PI) / 180;
  const haversine = (degrees) => Math.sin(radians(degrees) / 2) ** 2;
  const narrowing = Math.cos(radians(from.lat)) * Math.cos(radians(to.lat));
  return (
    DIAMETER * Math.sqrt(haversine(to.lat - from.lat) + narrowing * haversine(to.lon - from.lon))
  );
}

export function weighFor(schema, near, prefer) {
  return ({ item, weight: own }) => {
    const km = near && item.lat != null ? kmBetween(near, item) : DIAMETER;
    const boost =
      ((100 + DIAMETER) / (100 + km)) ** 2 * (prefer && meetsFilter(item, prefer) ? 100 : 1);
    const weight = schema.weight ? Math.max(own, -1e300) : 1000;
    return weight >= 0 ? weight * boost + (boost - 1) : weight / boost;
  };
}
