/** A seeded stream of numbers in [0, 1): a counter put through an integer mixer. */
export function seededRandom(seed) {
  let counter = Math.imul(seed, 0x632be5ab);
  return () => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}

export function pick(list, random) {
  return list[Math.floor(random() * list.length)];
}

/** Gives a function that draws one of `list`, each as often as its weight says. */
export function drawByWeight(list, weightOf, random) {
  let sum = 0;
  const sums = list.map((one) => (sum += weightOf(one)));
  return () => {
    const target = random() * sum;
    let [low, high] = [0, sums.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sums[middle] > target) high = middle;
      else low = middle + 1;
    }
    return list[low];
  };
}
