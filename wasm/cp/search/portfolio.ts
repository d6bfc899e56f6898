// Shares the work among the strategies. They all use the one engine, so each has the others' clauses, bounds and
// solutions. The next episode goes to the one that has had least for its share, and recent progress enlarges a share.

import { Restarts } from "../../../src/solve/cp/codes";
import { Vector } from "../../base/vector";
import { work } from "../../base/work";
import { ActivitySearch, modelSearch, Strategy } from "./strategies";

export let strategy: Strategy = modelSearch;

const strategies = new Vector<Strategy>();
let episodeStart: i64 = 0;

export function allowFreeSearch(): void {
  modelSearch.setRestarts(Restarts.Luby, 100, 0);
  strategies.push(modelSearch);
  strategies.push(new ActivitySearch(2));
}

/** At level 0, at a fixpoint. */
export function beginEpisode(): void {
  if (episodeStart > 0) strategy.charge += <f64>(work - episodeStart) / strategy.share;
  episodeStart = work;
  for (let i = 0; i < strategies.length; i++) if (strategies[i].charge < strategy.charge) strategy = strategies[i];
  strategy.begin();
}
