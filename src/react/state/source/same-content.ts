/** Deeper values are not compared, which also ends a walk round a cycle. */
const MAX_DEPTH = 6;
const SLICE_MS = 4;

const isReactElement = (value: object) =>
  String(Reflect.get(value, '$$typeof')).endsWith('element)');

function sameValue(a: unknown, b: unknown, depth: number, lenient: boolean): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'function' && typeof b === 'function') return lenient;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (depth === 0 || (lenient && isReactElement(a) && isReactElement(b))) return lenient;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date) return Object.is(+a, +b);

  const keys = Object.keys(a);
  // A Map, or a class with private fields, keeps its content where it cannot be compared.
  if (keys.length === 0 && ![Object, Array, undefined].some((kind) => a.constructor === kind))
    return lenient && depth < MAX_DEPTH;
  return (
    keys.length === Object.keys(b).length &&
    keys.every(
      (key) => key in b && sameValue(Reflect.get(a, key), Reflect.get(b, key), depth - 1, lenient),
    )
  );
}

/**
 * Compares every item of two lists of one length, a few milliseconds at a time. Fields that cannot
 * be compared count as different, unless `lenient`.
 */
export async function sameContent(a: readonly unknown[], b: readonly unknown[], lenient = false) {
  let pauseAt = performance.now() + SLICE_MS;
  for (let i = 0; i < a.length; i++) {
    if (!sameValue(a[i], b[i], MAX_DEPTH, lenient)) return false;
    if (i % 256 === 255 && performance.now() > pauseAt) {
      await new Promise((resume) => setTimeout(resume));
      pauseAt = performance.now() + SLICE_MS;
    }
  }
  return true;
}
