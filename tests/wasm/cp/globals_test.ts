import { agreesWithBruteForce } from "./harness.ts";

agreesWithBruteForce("all_different", 100, (model) => {
  const count = model.random(2, 5), top = count - 1 + model.random(0, 1);
  model.native("fzn_all_different_int", model.many(count, () => model.integer(0, top)));
});
