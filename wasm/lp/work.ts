// The meter of work for the simplex and all that is built on it. A unit is roughly one visit to a matrix entry.

let done: i64 = 0;
let allowed: i64 = 0;

@inline export function spend(units: i32): void {
  done += units;
}

@inline export function workDone(): i64 {
  return done;
}

export function grantWork(budget: i64): void {
  allowed = done + budget;
}

@inline export function isBudgetSpent(): bool {
  return done >= allowed;
}
