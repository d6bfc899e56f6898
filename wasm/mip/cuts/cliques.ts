// Clique cuts: of binary sides that exclude each other in pairs, at most one is raised. Probing says which pairs do. A
// clique is grown greedily among the fractional columns, and if it is violated, lifted with columns at their bounds.

import { Vector } from "../../base/vector";
import { spend, workDone } from "../../base/work";
import { Ranking } from "../../lp/ranking";
import { Context } from "../context";
import { Probing, raised } from "../probing";
import { columnOf, isUpper, lowerSide, opposite, upperSide } from "../sides";
import { CutPool } from "./pool";

/** The graph has at most this many sides, those with the highest values. */
const MOST_VERTICES = 2048;
const LEAST_VIOLATION: f64 = 0.02;

@unmanaged export class Cliques {
  /** The vertices' sides, by falling value; and for each side its vertex, or -1. */
  private vertices: Ranking = new Ranking();
  private vertexOf: Vector<i32> = new Vector<i32>();
  /** A row of bits for each vertex. */
  private adjacent: Vector<u64> = new Vector<u64>();
  private wordCount: i32 = 0;
  private candidates: Vector<u64> = new Vector<u64>();
  private isCovered: Vector<bool> = new Vector<bool>();
  private clique: Vector<i32> = new Vector<i32>();
  /** By side: the number of the clique's members that exclude it. */
  private excludedBy: Vector<i32> = new Vector<i32>();

  constructor(private context: Context, private probing: Probing, private pool: CutPool) {}

  /** Stops early at the work count `workLimit`. */
  separate(workLimit: f64): void {
    this.buildGraph();
    this.isCovered.assign(this.vertices.length, false);
    for (let vertex = 0; vertex < this.vertices.length && workDone() < workLimit; vertex++) {
      if (this.isCovered[vertex] || this.grow(vertex) < 1 + LEAST_VIOLATION) continue;
      for (let k = 0; k < this.clique.length; k++) this.isCovered[this.vertexOf[this.clique[k]]] = true;
      this.lift(workLimit);
      this.submit();
    }
  }

  private valueOf(side: i32): f64 {
    const value = this.context.relaxation.point[columnOf(side)];
    return isUpper(side) ? 1 - value : value;
  }

  /** Whether the implication at place `k` fixes its binary column, whose range may have been wider at the time. */
  @inline private excludes(k: i32): bool {
    return this.probing.implications.value[k] >= raised(this.probing.implications.index[k]);
  }

  private buildGraph(): void {
    const fractional = this.context.relaxation.fractional,
      vertices = this.vertices,
      implications = this.probing.implications;
    vertices.clear();
    for (let k = 0; k < fractional.length; k++) {
      if (!this.context.domain.isBinary(fractional[k])) continue;
      for (let side = lowerSide(fractional[k]); side <= upperSide(fractional[k]); side++) {
        vertices.add(side, -this.valueOf(side));
      }
    }
    vertices.sort();
    vertices.item.length = min(vertices.length, MOST_VERTICES);
    this.vertexOf.assign(implications.lineCount, -1);
    this.excludedBy.assign(implications.lineCount, 0);
    for (let vertex = 0; vertex < vertices.length; vertex++) this.vertexOf[vertices.item[vertex]] = vertex;
    this.wordCount = (vertices.length + 63) >> 6;
    this.adjacent.assign(vertices.length * this.wordCount, 0);
    for (let vertex = 0; vertex < vertices.length; vertex++) {
      const side = vertices.item[vertex];
      for (let k = implications.start[side], end = implications.end[side]; k < end; k++) {
        const other = this.vertexOf[opposite(implications.index[k])];
        if (other < 0 || !this.excludes(k)) continue;
        this.adjacent[vertex * this.wordCount + (other >> 6)] |= <u64>1 << other;
        this.adjacent[other * this.wordCount + (vertex >> 6)] |= <u64>1 << vertex;
      }
      spend(this.wordCount + implications.lengthOf(side));
    }
  }

  /** Makes `clique` a maximal one with this vertex, taking the highest value first. Returns the sum of its values. */
  private grow(first: i32): f64 {
    const candidates = this.candidates, wordCount = this.wordCount;
    let sum: f64 = 0;
    candidates.assign(wordCount, u64.MAX_VALUE);
    this.clique.clear();
    for (let vertex = first; vertex >= 0;) {
      const row = vertex * wordCount;
      this.clique.push(this.vertices.item[vertex]);
      sum += this.valueOf(this.clique.last);
      vertex = -1;
      for (let word = wordCount - 1; word >= 0; word--) {
        candidates[word] &= this.adjacent[row + word];
        if (candidates[word] != 0) vertex = (word << 6) + <i32>ctz(candidates[word]);
      }
      spend(4 + wordCount);
    }
    return sum;
  }

  /** Adds sides that all members exclude. Only those that the first member excludes can be such. */
  private lift(workLimit: f64): void {
    const clique = this.clique, implications = this.probing.implications, first = clique[0];
    for (let k = 0; k < clique.length; k++) this.count(clique[k], 1);
    for (let k = implications.start[first]; k < implications.end[first] && workDone() < workLimit; k++) {
      const side = opposite(implications.index[k]);
      if (this.excludedBy[side] < clique.length || !this.context.domain.isBinary(columnOf(side))) continue;
      clique.push(side);
      this.count(side, 1);
    }
    for (let k = 0; k < clique.length; k++) this.count(clique[k], -1);
  }

  private count(member: i32, change: i32): void {
    const implications = this.probing.implications;
    for (let k = implications.start[member], end = implications.end[member]; k < end; k++) {
      if (this.excludes(k)) this.excludedBy[opposite(implications.index[k])] += change;
    }
    spend(implications.lengthOf(member));
  }

  private submit(): void {
    let limit: f64 = 1;
    for (let k = 0; k < this.clique.length; k++) {
      const side = this.clique[k];
      this.pool.draft.add(columnOf(side), isUpper(side) ? -1 : 1);
      limit -= f64(isUpper(side));
    }
    this.pool.submit(limit);
  }
}
