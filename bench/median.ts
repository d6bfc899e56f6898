// The middle of some timings, which a few slow ones do not move.

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
