// What each native predicate means, for the solution checker.

/** By predicate name. A check is given its arguments' values: numbers, arrays of them, sets and arrays of sets. */
export const NATIVE_CHECKS: Record<string, (...args: never[]) => boolean> = {};
