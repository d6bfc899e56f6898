// What each native predicate means, for the solution checker.

/** By predicate name. A check is given its arguments' values: numbers, arrays of them, sets and arrays of sets. */
export const NATIVE_CHECKS: Record<string, (...args: never[]) => boolean> = {
  fzn_all_different_int: (xs: number[]) => new Set(xs).size === xs.length,
};
