// Lets a caller cap the memory and work of an evaluation. Code that is about to make something large, or to go through
// it, says so here first. Evaluation is synchronous, so one meter at a time serves any number of runs.

/** Either method may throw to end the run. */
export interface Meter {
  allocate(bytes: number): void;
  visit(items: number): void;
}

/** What a list takes for one number or reference, with its room to grow; and for a small object besides. */
export const ITEM_BYTES = 16, OBJECT_BYTES = 96;

let current: Meter | undefined;

export function metered<Result>(meter: Meter | undefined, evaluate: () => Result): Result {
  const outer = current;
  current = meter;
  try {
    return evaluate();
  } finally {
    current = outer;
  }
}

export function isMetered(): boolean {
  return current !== undefined;
}

export function willAllocate(bytes: number): void {
  current?.allocate(bytes);
}

export function willVisit(items: number): void {
  current?.visit(items);
}
