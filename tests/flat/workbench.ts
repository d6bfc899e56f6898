// A builder with short ways to declare variables and to post sums, for tests on the shape of the flat model.

import { FlatBuilder } from "../../src/flat/builder.ts";
import { finish } from "../../src/flat/finish.ts";
import { compareLinear, defineLinear, EQ, LE, LT, NE } from "../../src/flat/linear.ts";
import { MIXED, ROOT, TRUE } from "../../src/flat/ref.ts";
import { IntSet } from "../../src/values/int_set.ts";
import { renderConstraints, renderDomains } from "./render.ts";

/** The comparison, and the sign that the sum gets for it. */
const COMPARISONS = { "<=": [LE, 1], "<": [LT, 1], "=": [EQ, 1], "!=": [NE, 1], ">=": [LE, -1], ">": [LT, -1] };

/** Terms are pairs of a coefficient and a ref, or a bare ref. Sums are of floats if `isFloat` is set. */
export class Workbench extends FlatBuilder {
  outputs = [];
  isFloat = false;

  output(name, kind, ref) {
    this.outputs.push({ name, kind, bounds: [], refs: [ref] });
    return ref;
  }

  bools(names) {
    return [...names].map((name) => this.output(name, "bool", this.variables.newBool(false)));
  }

  ints(names, lower, upper) {
    const domain = Array.isArray(lower) ? IntSet.of(lower) : IntSet.range(lower, upper);
    return [...names].map((name) => this.output(name, "int", this.variables.newInt(domain, false)));
  }

  floats(names, lower, upper) {
    this.isFloat = true;
    return [...names].map((name) => this.output(name, "float", this.variables.newFloat(lower, upper, false)));
  }

  sets(names, lower, upper) {
    return [...names].map((name) => this.output(name, "set", this.variables.newSet(IntSet.range(lower, upper), false)));
  }

  /** A literal for the comparison. */
  holds(terms, symbol, bound, context = MIXED) {
    const [comparison, sign] = COMPARISONS[symbol];
    return compareLinear(this, comparison, this.#push(terms, sign), -sign * bound, this.isFloat, context);
  }

  post(terms, symbol, bound) {
    this.enforce(this.holds(terms, symbol, bound, ROOT));
  }

  sum(terms, constant = 0) {
    return defineLinear(this, this.#push(terms, 1), constant, this.isFloat);
  }

  boundsOf(ref) {
    return [this.variables.lowerOf(ref), this.variables.upperOf(ref)];
  }

  model({ optimise = true, halfReify = false, ...ending } = {}) {
    const whole = { goal: "satisfy", objective: TRUE, search: [], outputs: this.outputs, ...ending };
    return finish(this, whole, { optimise, halfReify });
  }

  /** The finished model as text. */
  shape(options = {}) {
    const model = this.model(options);
    return { constraints: renderConstraints(model), domains: renderDomains(model) };
  }

  #push(terms, sign) {
    for (const term of terms) this.terms.push(sign * (term[0] ?? 1), term[1] ?? term);
    return this.terms.length - terms.length;
  }
}
