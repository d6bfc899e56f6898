// Lifted cover cuts for a mixed knapsack (Marchand and Wolsey, 1999). A cover is a set of binary items that exceeds the
// capacity. The other items are lifted all at once, by a superadditive function. With variable upper bounds
// substituted, these are the lifted flow covers.

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { Ranking } from "../../lp/ranking";
import { Knapsack, KnapsackCut } from "./knapsack";

@unmanaged export class Cover {
  private cut: KnapsackCut = new KnapsackCut();
  private ranking: Ranking = new Ranking();
  private isInCover: Vector<bool> = new Vector<bool>();
  /** How far the cover exceeds the capacity. */
  private excess: f64 = 0;
  /** Running sums of the cover's weights that are above the excess, the heaviest first. */
  private sums: Vector<f64> = new Vector<f64>();

  constructor(private knapsack: Knapsack) {}

  /** Says whether the pool took a cut. It leaves the knapsack's items complemented to positive weights. */
  separate(): bool {
    const knapsack = this.knapsack, cut = this.cut;
    for (let item = 0; item < knapsack.itemCount; item++) {
      if (knapsack.weight[item] > 0) continue;
      if (knapsack.range[item] > 1e6) return false;
      knapsack.complement(item);
    }
    if (!this.chooseCover() || !this.sumHeavyItems()) return false;
    cut.slackFactor = 1 / this.excess;
    cut.limit = -1;
    cut.coefficient.clear();
    let activity = -cut.slackFactor * knapsack.slackValue;
    for (let item = 0; item < knapsack.itemCount; item++) {
      const weight = knapsack.weight[item];
      const coefficient = this.isInCover[item] ? min(1, weight / this.excess) : this.lift(weight);
      if (this.isInCover[item]) cut.limit += coefficient;
      cut.coefficient.push(coefficient);
      activity += coefficient * knapsack.value[item];
    }
    spend(8 * knapsack.itemCount);
    return activity > cut.limit + 1e-4 && knapsack.submit(cut);
  }

  /** Takes the items that are nearest to 1 until they exceed the capacity, then drops those that are not needed. */
  private chooseCover(): bool {
    const knapsack = this.knapsack, ranking = this.ranking, least = 1e-4 + 1e-7 * abs(knapsack.capacity);
    ranking.clear();
    for (let item = 0; item < knapsack.itemCount; item++) {
      const value = knapsack.value[item];
      if (knapsack.range[item] == 1 && value > 1e-6) ranking.add(item, (1 - value) / sqrt(knapsack.weight[item]));
    }
    ranking.sort();
    this.isInCover.assign(knapsack.itemCount, false);
    let excess = -knapsack.capacity, size = 0;
    for (; size < ranking.length && excess <= least; size++) {
      excess += knapsack.weight[ranking.item[size]];
      this.isInCover[ranking.item[size]] = true;
    }
    for (let k = size - 1; k >= 0 && knapsack.slackSquaredNorm == 0; k--) {
      const item = ranking.item[k];
      if (excess - knapsack.weight[item] <= least) continue;
      excess -= knapsack.weight[item];
      this.isInCover[item] = false;
    }
    this.excess = excess;
    return excess > least;
  }

  private sumHeavyItems(): bool {
    const knapsack = this.knapsack, ranking = this.ranking, sums = this.sums;
    ranking.clear();
    for (let item = 0; item < knapsack.itemCount; item++) {
      if (this.isInCover[item] && knapsack.weight[item] > this.excess) ranking.add(item, -knapsack.weight[item]);
    }
    ranking.sort();
    sums.clear();
    for (let k = 0; k < ranking.length; k++) sums.push((k > 0 ? sums.last : 0) + knapsack.weight[ranking.item[k]]);
    return sums.length > 0;
  }

  /** The lifting function, over the excess. It climbs by 1 just before each running sum, and on after the last. */
  private lift(weight: f64): f64 {
    const sums = this.sums;
    let steps = 0;
    while (steps + 1 < sums.length && sums[steps] <= weight) steps++;
    return steps + max(0, 1 + (weight - sums[steps]) / this.excess);
  }
}
