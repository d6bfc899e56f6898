// Finds sets of literals of which binary clauses allow at most one to be true.

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { Literal, not } from "../../sat/literal";
import { isAssigned, values } from "../../sat/trail";
import { blockerOf, isBinary, watchesOf } from "../../sat/watches";
import { filled } from "../constraints/ordering";
import { coefficientOf, Terms } from "../constraints/terms";

@unmanaged export class CliqueFinder {
  /** By literal, its index among the given ones, or -1. */
  private indexOf: Vector<i32> = filled<i32>(values.length, -1);
  /** By index, how many of the clique's members it is known to exclude; 0 between calls. */
  private exclusions: Vector<i32>;
  private candidates: Vector<i32> = new Vector<i32>();

  constructor(private literals: Vector<Literal>) {
    this.exclusions = filled<i32>(literals.length, 0);
    for (let i = 0; i < literals.length; i++) if (!isAssigned(literals[i])) this.indexOf[literals[i]] = i;
  }

  /** Fills `clique` with indices, from `seed` on, the heaviest in `weights` first. Returns whether it has over two. */
  grow(seed: i32, weights: Terms, clique: Vector<i32>): bool {
    const candidates = this.candidates;
    clique.clear();
    for (let next = isAssigned(this.literals[seed]) ? -1 : seed; next >= 0;) {
      this.noteExcluded(next, clique.length);
      clique.push(next);
      next = -1;
      spend(candidates.length);
      for (let i = 0, heaviest: i64 = 0; i < candidates.length; i++) {
        const weight = this.exclusions[candidates[i]] == clique.length ? coefficientOf(weights[candidates[i]]) : 0;
        if (weight > heaviest) next = candidates[i];
        heaviest = max(heaviest, weight);
      }
    }
    while (candidates.length > 0) this.exclusions[candidates.pop()] = 0;
    return clique.length > 2;
  }

  /** Counts a new member for those that it excludes, and that exclude the `earlier` ones. */
  private noteExcluded(member: i32, earlier: i32): void {
    const watches = watchesOf(not(this.literals[member]));
    spend(watches.length);
    for (let i = 0; i < watches.length; i++) {
      const excluded = not(blockerOf(watches[i]));
      const index = isBinary(watches[i]) && excluded < this.indexOf.length ? this.indexOf[excluded] : -1;
      if (index < 0 || this.exclusions[index] != earlier) continue;
      this.exclusions[index] = earlier + 1;
      if (earlier == 0) this.candidates.push(index);
    }
  }
}
