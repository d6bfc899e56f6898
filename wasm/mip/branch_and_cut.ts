// Branch and cut (Achterberg, 2007), as a machine that can stop after any small step: presolve and probing, then at each
// node the relaxation, cuts if it is the root, heuristics and branching. When many columns have been fixed at the root,
// it presolves again and restarts. A neighbourhood is searched by a second machine of the same kind.

import { Slice } from "../base/slice";
import { isOutOfWork, spend, workDone } from "../base/work";
import { clamp } from "../lp/numbers";
import { Outcome } from "../lp/outcome";
import { TIGHT_TOLERANCE, USUAL_TOLERANCE } from "../lp/simplex";
import { Branching, Choice } from "./branching";
import { Context, isRefuted } from "./context";
import { Separation } from "./cuts/separation";
import { buildNeighbourhood, Neighbourhood } from "./heuristics/neighbourhoods";
import { Heuristic, Schedule } from "./heuristics/schedule";
import { Probing } from "./probing";
import { ReducedCosts } from "./reduced_costs";
import { roundedBound } from "./sides";
import { Tree } from "./tree";

export const enum Mode {
  Full,
  /** After numerical trouble: no presolve, no cuts, and tight tolerances. */
  Careful,
  /** For a neighbourhood: little effort on the bound. */
  Brief,
}

const enum Stage {
  Presolving,
  Probing,
  Node,
  Branching,
  Heuristic,
  Neighbourhood,
  CompletingStart,
}

/** The share of the integer columns that must be fixed for a restart: after probing, at the root, and in the tree. */
const RESTART_AFTER_PROBING: f64 = 0.02;
const RESTART_AT_ROOT: f64 = 0.2;
const RESTART_IN_TREE: f64 = 0.3;
const MOST_PRESOLVES = 12;
const NEIGHBOURHOOD_NODES: f64 = 300;

@unmanaged export class BranchAndCut {
  /** The caller writes the problem to its `original`, and then calls `start`. */
  context: Context = new Context();
  tree: Tree = new Tree(this.context);
  private probing: Probing = new Probing(this.context.problem, this.context.domain);
  separation: Separation = new Separation(this.context, this.probing);
  restartCount: i32 = 0;
  private branching: Branching = new Branching(this.context);
  private reducedCosts: ReducedCosts = new ReducedCosts(this.context);
  private schedule: Schedule = new Schedule(this.context);
  private child: BranchAndCut | null = null;
  private mode: Mode = Mode.Full;
  private stage: Stage = Stage.Presolving;
  private outcome: Outcome = Outcome.Working;
  private presolveCount: i32 = 0;
  private workAtStart: f64 = 0;
  /** The least bound of the nodes that were given up for numerical trouble. */
  private lostBound: f64 = Infinity;
  private hasRetriedNode: bool = false;
  /** The share of the eligible columns that a mutation fixes. */
  private mutationRate: f64 = 0.8;

  /** Only solutions at or below `cutoff` are wanted. */
  start(mode: Mode, cutoff: f64): void {
    const context = this.context;
    this.mode = mode;
    this.outcome = Outcome.Working;
    this.presolveCount = this.restartCount = 0;
    this.workAtStart = workDone();
    this.lostBound = Infinity;
    this.tree.nodeCount = this.branching.work = 0;
    this.tree.reset(-Infinity);
    this.schedule.reset(mode == Mode.Full);
    context.incumbent.reset(cutoff);
    context.presolve.postsolve.reset(false);
    context.problem.copyFrom(context.original);
    this.startPresolve();
  }

  /** After `start`: first looks for a solution with these values of the integer columns. NaN leaves a column open. */
  completeFirst(values: Slice<f64>): void {
    const child = this.childSearch(), part = child.context.original;
    part.copyFrom(this.context.original);
    for (let column = 0; column < part.columnCount; column++) {
      if (!part.isInteger[column] || isNaN(values[column])) continue;
      const value = clamp(nearest(values[column]), ceil(part.lower[column]), floor(part.upper[column]));
      part.lower[column] = max(part.lower[column], value);
      part.upper[column] = min(part.upper[column], value);
    }
    child.start(Mode.Brief, Infinity);
    this.stage = Stage.CompletingStart;
  }

  /** No solution is better than this. */
  get bound(): f64 {
    return min(min(this.tree.bound, this.lostBound), this.context.incumbent.objective);
  }

  /** Works until the budget is spent, a better solution is found, or the search is over. */
  run(): Outcome {
    const incumbent = this.context.incumbent, solutions = incumbent.count;
    do this.advance(); while (this.outcome == Outcome.Working && incumbent.count == solutions && !isOutOfWork());
    return this.outcome;
  }

  private advance(): void {
    spend(20);
    switch (this.stage) {
      case Stage.Presolving:
        return this.presolve();
      case Stage.Probing:
        return this.probe();
      case Stage.Node:
        return this.solveNode();
      case Stage.Branching:
        return this.branch();
      case Stage.Heuristic:
        return this.runHeuristic();
      default:
        return this.searchNeighbourhood();
    }
  }

  /** All the work but the heuristics'. */
  private get searchWork(): f64 {
    return workDone() - this.workAtStart - this.schedule.work;
  }

  private finish(): void {
    const incumbent = this.context.incumbent, isComplete = this.lostBound == Infinity || this.lostBound > incumbent.cutoff;
    this.tree.reset(Infinity);
    this.outcome = !isComplete ? Outcome.Failed : incumbent.count > 0 ? Outcome.Optimal : Outcome.Infeasible;
  }

  private startPresolve(): void {
    this.presolveCount++;
    this.context.presolve.start(this.context.problem);
    this.stage = Stage.Presolving;
  }

  private presolve(): void {
    const context = this.context;
    if (this.mode != Mode.Careful && !context.presolve.advance()) return;
    if (context.presolve.isInfeasible) return this.finish();
    context.fitProblem();
    if (!this.propagateRoot()) return this.finish();
    this.probing.start(this.mode == Mode.Careful ? 0 : this.mode == Mode.Brief || this.restartCount > 0 ? 0.2 : 1);
    this.stage = Stage.Probing;
  }

  private probe(): void {
    if (!this.probing.advance()) return;
    if (this.context.domain.isInfeasible) return this.finish();
    if (this.isRestartDue(RESTART_AFTER_PROBING)) return this.presolveAgain();
    this.context.relaxation.load(this.mode == Mode.Careful ? TIGHT_TOLERANCE : USUAL_TOLERANCE);
    this.separation.reset(this.mode == Mode.Careful ? 0 : this.mode == Mode.Brief ? 3 : this.restartCount > 0 ? 6 : 50);
    this.reducedCosts.reset();
    this.schedule.restart();
    this.hasRetriedNode = false;
    this.stage = Stage.Node;
  }

  private propagateRoot(): bool {
    if (!this.context.propagate()) return false;
    this.context.domain.commit();
    return true;
  }

  private isRestartDue(share: f64): bool {
    if (this.mode == Mode.Careful || this.presolveCount >= MOST_PRESOLVES) return false;
    const problem = this.context.problem;
    let integers = 0, gone = this.probing.equivalenceCount;
    for (let column = 0; column < problem.columnCount; column++) {
      integers += i32(problem.isInteger[column]);
      gone += i32(problem.isInteger[column] && this.context.domain.isFixed(column));
    }
    spend(problem.columnCount);
    return gone > 0 && gone >= share * integers;
  }

  /** The cuts become rows of the problem. */
  private restart(): void {
    const problem = this.context.problem, relaxation = this.context.relaxation;
    for (let row = problem.rowCount; row < relaxation.rowCount; row++) {
      problem.addCopyOfRow(relaxation.rows, row, -Infinity, relaxation.upper[relaxation.columnCount + row]);
    }
    this.restartCount++;
    this.presolveAgain();
  }

  private presolveAgain(): void {
    const problem = this.context.problem, domain = this.context.domain;
    for (let column = 0; column < problem.columnCount; column++) {
      if (!problem.isInteger[column]) continue;
      problem.lower[column] = domain.lower(column);
      problem.upper[column] = domain.upper(column);
    }
    this.probing.addEquations();
    this.tree.reset(this.tree.bound);
    this.startPresolve();
  }

  private solveNode(): void {
    const context = this.context, relaxation = context.relaxation, tree = this.tree, isRoot = tree.depth == 0;
    if (tree.nodeBound > context.incumbent.cutoff || !(isRoot ? this.propagateRoot() : context.propagate())) {
      return this.leaveNode(Infinity);
    }
    const outcome = context.solveRelaxation();
    if (outcome == Outcome.Working) return;
    if (isRefuted(outcome)) return this.leaveNode(outcome == Outcome.CutOff ? context.incumbent.cutoff : Infinity);
    if (outcome != Outcome.Optimal) return this.recover(outcome);
    relaxation.readSolution();
    tree.recordObjective(relaxation.objective);
    if (relaxation.fractional.length == 0) return this.acceptLeaf();
    this.schedule.rounding.roundByLocks();
    this.reducedCosts.tighten(isRoot);
    if (!(isRoot ? this.propagateRoot() : context.propagate())) return this.leaveNode(Infinity);
    if (!relaxation.isCurrent) return;
    if (isRoot) this.workOnRoot();
    else if (!this.startHeuristic(this.schedule.chooseInTree(this.searchWork))) this.startBranching();
  }

  private workOnRoot(): void {
    if (this.startHeuristic(this.schedule.chooseBeforeCuts(this.searchWork))) return;
    if (!this.separation.isOver) return this.separation.runRound();
    if (this.isRestartDue(2 * RESTART_AT_ROOT)) return this.restart();
    if (this.startHeuristic(this.schedule.chooseAtRoot(this.searchWork))) return;
    if (this.isRestartDue(RESTART_AT_ROOT)) this.restart();
    else this.startBranching();
  }

  /** A point that is whole only within the tolerance may break a row once it is rounded. Then the search goes on. */
  private acceptLeaf(): void {
    const relaxation = this.context.relaxation;
    if (this.context.incumbent.offer(relaxation.point)) return this.leaveNode(Infinity);
    relaxation.readSolution(0);
    if (relaxation.fractional.length > 0) this.startBranching();
    else this.recover(Outcome.Failed);
  }

  /** Solves the node once more from no basis, and then gives it up. */
  private recover(outcome: Outcome): void {
    if (outcome == Outcome.Unbounded && this.tree.depth == 0) {
      this.outcome = outcome;
    } else if (this.hasRetriedNode) {
      this.lostBound = min(this.lostBound, this.tree.nodeBound);
      this.leaveNode(Infinity);
    } else {
      this.hasRetriedNode = true;
      this.context.relaxation.simplex.forgetBasis();
    }
  }

  /** `objective` is the least that the node's relaxation is known to reach, or infinite if that says nothing. */
  private leaveNode(objective: f64): void {
    const tree = this.tree;
    if (tree.depth == 0) return this.finish();
    tree.closeNode(objective);
    this.hasRetriedNode = false;
    if (!tree.continuePlunge()) this.changePlunge();
  }

  private changePlunge(): void {
    const tree = this.tree;
    tree.returnToRoot();
    this.context.conflicts.forgetUnused();
    this.reducedCosts.tightenRoot();
    const hasChanged = this.context.propagate() && this.context.domain.trailLength > 0;
    if (this.context.domain.isInfeasible) return this.finish();
    this.context.domain.commit();
    if (hasChanged && tree.bound <= this.context.incumbent.cutoff && this.isRestartDue(RESTART_IN_TREE)) this.restart();
    else if (!tree.startPlunge()) this.finish();
  }

  /** Strong branching is cut back as it comes to take more than the rest of the search. */
  private startBranching(): void {
    const allowance = 2e7 + 0.5 * (this.searchWork - this.branching.work);
    this.branching.start(clamp(this.branching.work / allowance - (this.mode == Mode.Brief ? -0.75 : 0.5), 0, 1));
    this.stage = Stage.Branching;
  }

  private branch(): void {
    const branching = this.branching, choice = branching.advance();
    if (choice == Choice.Working) return;
    const side = branching.side, bound = roundedBound(side, branching.value);
    this.stage = Stage.Node;
    if (choice == Choice.Forced && this.tree.depth > 0) this.tree.restrict(side, bound);
    else if (choice == Choice.Forced) this.context.domain.tighten(side, bound);
    else if (!this.tree.branch(side, branching.value)) this.changePlunge();
  }

  private startHeuristic(heuristic: Heuristic): bool {
    if (heuristic == Heuristic.None) return false;
    if (heuristic != Heuristic.Neighbourhood) {
      this.stage = Stage.Heuristic;
      return true;
    }
    const child = this.childSearch(), kind = this.schedule.neighbourhood;
    if (buildNeighbourhood(this.context, kind, kind == Neighbourhood.Mutation ? this.mutationRate : 1, child.context.original)) {
      child.start(Mode.Brief, this.context.incumbent.cutoff);
      this.stage = Stage.Neighbourhood;
    } else {
      this.schedule.finish();
    }
    return true;
  }

  private runHeuristic(): void {
    if (this.schedule.advance()) return;
    this.schedule.finish();
    this.stage = Stage.Node;
  }

  private childSearch(): BranchAndCut {
    if (this.child === null) this.child = new BranchAndCut();
    return changetype<BranchAndCut>(this.child);
  }

  private searchNeighbourhood(): void {
    const child = this.childSearch(), found = child.context.incumbent, solutions = found.count;
    const isStart = this.stage == Stage.CompletingStart, incumbent = this.context.incumbent;
    child.advance();
    if (found.count > solutions) isStart ? incumbent.offerOriginal(found.values) : incumbent.offer(found.values);
    const isOver = child.outcome != Outcome.Working;
    if (!isOver && child.tree.nodeCount < NEIGHBOURHOOD_NODES && (isStart || workDone() < this.schedule.workLimit)) return;
    this.stage = isStart ? Stage.Presolving : Stage.Node;
    if (isStart) return;
    if (this.schedule.neighbourhood == Neighbourhood.Mutation) {
      this.mutationRate = clamp(this.mutationRate + (isOver ? -0.05 : 0.05), 0.4, 0.95);
    }
    this.schedule.finish();
  }
}
