// The count of work done, which stands in for a clock. A unit is about one visit to a clause, a term or a matrix entry.

export let work: i64 = 0;
let limit: i64 = 0;

@inline export function spend(units: i32): void {
  work += units;
}

/** Allows `units` more work from now. */
export function grantWork(units: f64): void {
  limit = work + <i64>units;
}

@inline export function isOutOfWork(): bool {
  return work >= limit;
}

export function workDone(): f64 {
  return <f64>work;
}
