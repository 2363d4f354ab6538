export function quantile(values, fraction) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil(fraction * sorted.length) - 1)];
}

export const round = (value, digits = 1) => Number(value.toFixed(digits));

/** For each figure of the visits: our median, the release's, and their ratio. */
export function compareMedians(ownVisits, releaseVisits) {
  const compare = (figure) => {
    const [own, release] = [ownVisits, releaseVisits].map((visits) =>
      quantile(
        visits.map((visit) => visit[figure]),
        0.5,
      ),
    );
    return { own: round(own, 3), release: round(release, 3), ratio: round(own / release, 2) };
  };
  return Object.fromEntries(Object.keys(ownVisits[0]).map((figure) => [figure, compare(figure)]));
}
