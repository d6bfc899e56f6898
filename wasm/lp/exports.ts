// The host's door to linear programs; src/solve/linear_kernel.ts describes it from the other side. An instance holds
// one problem, and nothing is allocated until it is loaded.

import { seedRandom } from "../base/random";
import { Slice } from "../base/slice";
import { Vector } from "../base/vector";
import { grantWork, workDone } from "../base/work";
import { LinearProgram } from "./linear_program";
import { Outcome } from "./outcome";
import { Problem } from "./problem";
import { SparseVector } from "./sparse_vector";

/** Generated models have entries such as cos(π/2), which only upset the scaling. The host still checks with them. */
const NEGLIGIBLE_TERM: f64 = 1e-13;

let problem = changetype<Problem>(0);
let program = changetype<LinearProgram>(0);
let answer = changetype<Vector<f64>>(0);

@inline export function loadedProblem(): Problem {
  return problem;
}

/** `words` holds each column's cost, bounds and integrality, and then each row's sides, length and entries. */
export function linearLoad(words: Slice<f64>, columnCount: i32, rowCount: i32, offset: f64, seed: u32): void {
  problem = new Problem();
  problem.offset = offset;
  let next = 0;
  for (let column = 0; column < columnCount; column++) {
    problem.cost.push(words[next++]);
    problem.lower.push(words[next++]);
    problem.upper.push(words[next++]);
    problem.isInteger.push(words[next++] != 0);
  }
  for (let row = 0; row < rowCount; row++) {
    const length = <i32>words[next + 2];
    problem.addRow(words[next], words[next + 1], length);
    next += 3;
    for (let k = 0; k < length; k++, next += 2) {
      const column = <i32>words[next], entry = words[next + 1];
      const reach = max(1, max(abs(problem.lower[column]), abs(problem.upper[column])));
      if (abs(entry) * reach > NEGLIGIBLE_TERM) problem.rows.append(row, column, entry);
    }
  }
  seedRandom(seed);
}

export function linearWork(): f64 {
  return workDone();
}

export function lpStart(attempt: i32): void {
  if (attempt == 0) {
    program = new LinearProgram(problem);
    answer = new Vector<f64>();
  }
  program.start(attempt);
}

export function lpStep(budget: f64): Outcome {
  grantWork(budget);
  return program.run();
}

export function lpPivots(): i32 {
  if (changetype<usize>(program) == 0) return 0;
  return program.simplex.pivotCount;
}

// Each of these returns the address of an array, which lasts until the next call.

export function lpValues(): usize {
  answer.clear();
  for (let column = 0; column < problem.columnCount; column++) answer.push(program.simplex.valueOf(column));
  return answer.data;
}

export function lpDuals(): usize {
  answer.clear();
  for (let row = 0; row < problem.rowCount; row++) {
    answer.push(program.simplex.reducedCostOf(problem.columnCount + row));
  }
  return answer.data;
}

export function lpInfeasibilityProof(): usize {
  const multipliers = new SparseVector();
  program.simplex.infeasibilityProof(multipliers);
  return changetype<usize>(multipliers.values);
}

export function lpUnboundedRay(): usize {
  program.simplex.unboundedRay(answer);
  return answer.data;
}
