// What all parts of one branch-and-cut search share, and the steps that several of them take.

import { Outcome } from "../lp/outcome";
import { Presolve } from "../lp/presolve/presolve";
import { Problem } from "../lp/problem";
import { Conflicts } from "./conflicts";
import { Domain } from "./domain";
import { Incumbent } from "./incumbent";
import { Pseudocosts } from "./pseudocosts";
import { Relaxation } from "./relaxation";

@unmanaged export class Context {
  original: Problem = new Problem();
  /** What presolve left of it. Everything below is in these columns. */
  problem: Problem = new Problem();
  presolve: Presolve = new Presolve();
  incumbent: Incumbent = new Incumbent(this.original, this.problem, this.presolve.postsolve);
  domain: Domain = new Domain(this.problem);
  conflicts: Conflicts = new Conflicts(this.problem, this.domain);
  relaxation: Relaxation = new Relaxation(this.problem, this.domain);
  pseudocosts: Pseudocosts = new Pseudocosts(this.conflicts);

  /** Follows a presolve. */
  fitProblem(): void {
    this.incumbent.fitProblem();
    this.domain.load();
    this.conflicts.reset();
    this.pseudocosts.reset(this.problem.columnCount);
  }

  /** Propagates, under the present cutoff, and learns from a conflict. False if there is one. */
  propagate(): bool {
    this.domain.setCutoff(this.incumbent.cutoff);
    if (this.domain.propagate()) return true;
    this.conflicts.learnFromPropagation();
    return false;
  }

  propagateRoot(): bool {
    if (!this.propagate()) return false;
    this.domain.commit();
    return true;
  }

  decide(side: i32, bound: f64): bool {
    const domain = this.domain, before = domain.trailLength;
    domain.tighten(side, bound);
    if (!this.propagate()) return false;
    this.pseudocosts.inferences.add(side, domain.trailLength - before);
    return true;
  }

  /** Solves the relaxation. An optimum above the cutoff is `CutOff`; from that and from `Infeasible` it learns. */
  solveRelaxation(pivots: i32 = i32.MAX_VALUE): Outcome {
    const relaxation = this.relaxation, cutoff = this.incumbent.cutoff;
    let outcome = relaxation.solve(cutoff, pivots);
    if (outcome == Outcome.Optimal && relaxation.simplex.objective() > cutoff) outcome = Outcome.CutOff;
    if (isRefuted(outcome)) {
      this.conflicts.learnFromProof(relaxation.combination, relaxation.deriveProof(outcome, cutoff));
    }
    return outcome;
  }
}

/** Whether the outcome proves that the present bounds hold no wanted solution. */
@inline export function isRefuted(outcome: Outcome): bool {
  return outcome == Outcome.Infeasible || outcome == Outcome.CutOff;
}
