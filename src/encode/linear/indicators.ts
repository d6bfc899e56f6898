// Literals for the values of integers. A variable's are made once, when first asked for, and shared by all of its
// constraints, which is what makes their rows strong together.

import { FALSE, isNegated, not, type Ref, refTo, TRUE, variableOf } from "../../flat/ref.ts";
import { IntSet } from "../../values/int_set.ts";
import type { Program, Term } from "./program.ts";

/** An integer with more values gets a literal for each only if a constraint has no other form. */
const NARROW = 256;

/** By value, in increasing order. Exactly one of the literals is true. */
export type Values = ReadonlyMap<number, Ref>;

export class Indicators {
  readonly #values = new Map<Ref, Values>();
  /** For wide integers, by ref and value. */
  readonly #equalities = new Map<string, Ref>();

  /** `domains` has, by variable, those with holes. */
  constructor(readonly program: Program, readonly domains: readonly (IntSet | undefined)[]) {}

  domainOf(x: Ref): IntSet {
    const holey = isNegated(x) ? undefined : this.domains[variableOf(x)];
    return holey ?? IntSet.range(this.program.lowerOf(x), this.program.upperOf(x));
  }

  hasValues(x: Ref): boolean {
    return this.#values.has(x);
  }

  isNarrow(x: Ref, limit = NARROW): boolean {
    return this.domainOf(x).size <= limit;
  }

  /** Requires `x` to be in `allowed`, which leaves it finitely many values. */
  valuesOf(x: Ref, allowed = IntSet.ALL): Values {
    const known = this.#values.get(x) ?? this.#encode(x, allowed);
    if (allowed === IntSet.ALL) return known;
    for (const [value, literal] of known) if (!allowed.has(value)) this.program.clause([not(literal)]);
    return new Map([...known].filter(([value]) => allowed.has(value)));
  }

  /** A literal that is true exactly if `x = value`. */
  equals(x: Ref, value: number): Ref {
    if (this.hasValues(x) || this.isNarrow(x)) return this.valuesOf(x).get(value) ?? FALSE;
    const { program } = this, key = `${x} ${value}`;
    let literal = this.#equalities.get(key);
    if (literal === undefined) {
      this.#equalities.set(key, literal = program.newBool());
      program.post([[1, x]], "=", value, literal);
      program.differ([[1, x]], value, not(literal));
    }
    return literal;
  }

  /** Requires `x` to be in the set wherever `condition` is true, with a literal for each of its ranges. */
  confine(x: Ref, set: IntSet, condition: Ref): void {
    const { program } = this, lower = program.lowerOf(x), upper = program.upperOf(x);
    const { ranges } = set.intersect(IntSet.range(lower, upper));
    const literals = [...program.choice(ranges.length / 2, condition), not(condition)];
    for (const [side, sense] of [[0, ">="], [1, "<="]] as const) {
      const ends = [...ranges, lower, upper].filter((_, i) => i % 2 === side);
      if (ends.every(Number.isFinite)) {
        program.post([[1, x], ...ends.map((end, i): Term => [-end, literals[i]])], sense, 0);
      } else ends.forEach((end, i) => Number.isFinite(end) && program.post([[1, x]], sense, end, literals[i]));
    }
  }

  /** Keeps each variable out of its holes. Comes last, since one that has its literals by then needs nothing more. */
  excludeHoles(): void {
    this.domains.forEach((domain, variable) => {
      const x = refTo(variable);
      if (domain && !this.hasValues(x)) this.confine(x, domain, TRUE);
    });
  }

  #encode(x: Ref, allowed: IntSet): Values {
    const { program } = this, domain = this.domainOf(x), values = domain.intersect(allowed).values();
    const isBoolean = values.length === 2 && domain.min === 0 && domain.max === 1;
    const literals = isBoolean ? [not(x), x] : program.choice(values.length);
    // Counting from the least value keeps the coefficients small.
    const steps = values.map((value, i): Term => [values[0] - value, literals[i]]);
    if (values.length > 0) program.post([[1, x], ...steps], "=", values[0]);
    const encoding = new Map(values.map((value, i) => [value, literals[i]]));
    this.#values.set(x, encoding);
    return encoding;
  }
}
