// Repeatable random integers for the kernel's tests.

/** A function that gives an integer from `min` to `max`, both included. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (min, max) => {
    state = state + 0x6d2b79f5 | 0;
    let bits = Math.imul(state ^ state >>> 15, state | 1);
    bits ^= bits + Math.imul(bits ^ bits >>> 7, bits | 61);
    return min + Math.floor(((bits ^ bits >>> 14) >>> 0) / 2 ** 32 * (max - min + 1));
  };
}
