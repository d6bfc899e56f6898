// Random uses of each of the flat model's integer constraints, for any engine to be compared with brute force.

import * as op from "../../../src/flat/operators.ts";
import { IntSet } from "../../../src/values/int_set.ts";

/** Each is a name, how many cases to try, and a function that fills a random model. */
export const CONSTRAINT_CASES = [];

const describe = (...parts) => CONSTRAINT_CASES.push(parts);

function linear(model, operator, refs) {
  const terms = [...new Set(refs.map((ref) => ref & ~1))];
  model.relate(operator, terms.map(() => model.pick([-5, -2, -1, -1, 1, 1, 2, 3])), terms, model.random(-5, 5));
}

for (const operator of [op.LINEAR_LE, op.LINEAR_EQ, op.LINEAR_NE]) {
  describe(op.OPERATORS[operator].name, 120, (model) => {
    linear(model, operator, model.many(model.random(1, 4), () => model.integer(-2, 3)));
  });
}

describe("or", 40, (model) => {
  const literals = model.many(3, () => model.literal());
  model.relate(op.OR, model.many(model.random(0, 4), () => model.pick(literals) ^ model.random(0, 1)));
});

describe("xor", 40, (model) => {
  const literals = [0, ...model.many(5, () => model.literal())];
  model.post(op.XOR, model.many(model.random(0, 7), () => model.pick(literals) ^ model.random(0, 1)));
});

describe("member", 100, (model) => {
  const x = model.integer(-5, 5);
  for (let i = 0; i < 2; i++) {
    const set = IntSet.of(model.many(model.random(0, 8), () => model.random(-6, 6)));
    model.relate(op.MEMBER, x, [...(model.random(0, 2) ? set : set.complement()).ranges]);
  }
});

for (const operator of [op.TIMES, op.DIVIDE, op.REMAINDER]) {
  describe(op.OPERATORS[operator].name, 150, (model) => {
    const small = () => model.random(0, 6) ? model.integer(model.random(-6, 1), model.random(1, 6)) : model.literal();
    const large = model.integer(model.random(-14, 0), model.random(1, 14));
    model.post(operator, ...operator === op.TIMES ? [small(), small(), large] : [large, small(), small()]);
  });
}

describe("a square", 40, (model) => {
  const x = model.integer(model.random(-6, 1), model.random(1, 6));
  model.post(op.TIMES, x, x, model.integer(model.random(-3, 10), 30));
});

describe("power", 120, (model) => {
  const base = model.integer(model.random(-4, 2), model.random(2, 4));
  model.post(op.POWER, base, model.integer(model.random(-3, 2), 4), model.integer(model.random(-30, 1), 30));
});

describe("abs", 40, (model) => model.post(op.ABS, model.integer(-6, 4), model.integer(-2, 6)));

describe("minimum and maximum", 100, (model) => {
  const array = model.many(model.random(1, 4), () => model.integer(-2, 2));
  model.post(model.pick([op.MINIMUM, op.MAXIMUM]), array, model.integer(-2, 3));
});

describe("element", 150, (model) => {
  const entry = model.random(0, 4) ? () => model.integer(-1, 2) : () => model.literal();
  model.post(op.ELEMENT, model.integer(-1, 4), model.random(0, 1), model.many(model.random(1, 4), entry), entry());
});

describe("lookup", 80, (model) => {
  const values = model.many(model.random(1, 8), () => model.random(-3, 3) * 100);
  const result = model.random(0, 1) ? model.intOf([...values.slice(1), 50]) : model.int(-250, 310);
  model.post(op.LOOKUP, model.integer(-1, 9), model.random(0, 1), values, result);
});

/** Several constraints on shared variables, so that conflicts are analysed across propagators. */
function mixture(model) {
  const xs = model.many(4, () => model.integer(-2, 3)), x = () => model.pick(xs);
  for (let i = 0; i < 3; i++) {
    const kind = model.random(0, 7);
    if (kind < 3) linear(model, op.LINEAR_LE + kind, [x(), x(), x()]);
    else if (kind === 3) model.post(model.pick([op.TIMES, op.DIVIDE, op.REMAINDER]), x(), x(), x());
    else if (kind === 4) model.post(op.MAXIMUM, [x(), x()], x());
    else if (kind === 5) model.post(op.ELEMENT, x(), -1, [x(), x(), x()], x());
    else if (kind === 6) model.native("fzn_all_different_int", model.shuffled(xs).slice(1));
    else model.relate(op.MEMBER, x(), [0, 0]);
  }
  return xs;
}

describe("a mixture of constraints", 150, mixture);

describe("enumerating only some of the variables", 100, (model) => {
  model.outputs = mixture(model).slice(model.random(1, 4));
});

describe("optimising", 150, (model) => {
  const xs = [...new Set(mixture(model).map((ref) => ref & ~1))],
    weights = xs.map(() => model.random(1, 20) * model.pick([1, -1]));
  model.goal = model.pick(["minimize", "maximize"]);
  model.objective = model.int(-2000, 2000);
  model.post(op.LINEAR_EQ, [...weights, -1], [...xs, model.objective], 0);
  model.variables.at(-1).derive = (numbers) => xs.reduce((sum, x, i) => sum + weights[i] * numbers[x >> 1], 0);
});
