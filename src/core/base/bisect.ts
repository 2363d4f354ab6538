/** The first index in [from, to) that is not `before`, given that all those before come first. */
export function bisect(from: number, to: number, before: (index: number) => boolean): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (before(middle)) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** Like `bisect`, in fewer tests when the answer is near `from`. */
export function gallop(from: number, to: number, before: (index: number) => boolean): number {
  let step = 1;
  while (from + step <= to && before(from + step - 1)) {
    from += step;
    step *= 2;
  }
  return bisect(from, Math.min(from + step - 1, to), before);
}
