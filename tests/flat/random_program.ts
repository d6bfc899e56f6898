// Seeded random uses of the builder. Each expression is made twice: as calls of the builder, and as a function that
// evaluates it directly, from which the expected solutions come.

import * as arithmetic from "../../src/flat/arithmetic.ts";
import { and, disjunction, equivalent, parity } from "../../src/flat/boolean.ts";
import { FlatBuilder, Inconsistency } from "../../src/flat/builder.ts";
import { element, lookup } from "../../src/flat/element.ts";
import { finish, inconsistentModel } from "../../src/flat/finish.ts";
import { compareLinear, defineLinear, EQ, member } from "../../src/flat/linear.ts";
import * as op from "../../src/flat/operators.ts";
import { FALSE, flip, MIXED, not, ROOT, TRUE, weaken } from "../../src/flat/ref.ts";
import * as sets from "../../src/flat/sets.ts";
import { IntSet } from "../../src/values/int_set.ts";
import { floatsBetween, solutionText, subsetsOf } from "./brute_force.ts";

/** Thrown by direct evaluation where a function has no value, which rules the assignment out. */
const UNDEFINED = Symbol();
const defined = (value) => {
  if (value === undefined || value !== value || Math.abs(value) === Infinity) throw UNDEFINED;
  return value;
};

const COMPARE = [(sum) => sum <= 0, (sum) => sum < 0, (sum) => sum === 0, (sum) => sum !== 0];
const SET_OPERATIONS = [
  [op.SET_UNION, (a, b) => a.union(b)],
  [op.SET_INTERSECT, (a, b) => a.intersect(b)],
  [op.SET_DIFF, (a, b) => a.difference(b)],
  [op.SET_SYMDIFF, (a, b) => a.union(b).difference(a.intersect(b))],
];

export class RandomProgram {
  #state;
  #declared = [];
  #made = { bool: [], int: [], float: [], set: [] };
  #constraints;
  /** Whether an expression of the kind can be made, and how many more may be, which keeps enumeration short. */
  #kinds;
  #room = 9;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1);
    const extra = this.#pick(["bool", "int", "int", "set", "float"]);
    this.#kinds = new Set(["bool", "int", extra]);
    for (const kind of ["int", "bool", "int", "bool", extra, extra]) this.#declare(kind);
    this.#constraints = this.#list(1, 4, () => this.#compound("bool", this.#between(1, 3)));
  }

  /** The solutions by direct evaluation, in the form that `solutionsOf` gives. */
  expected(): string[] {
    const found = new Set<string>(), values = [];
    const extend = (index) => {
      if (index < this.#declared.length) {
        for (values[index] of this.#declared[index].values) extend(index + 1);
        return;
      }
      try {
        if (this.#constraints.map((constraint) => constraint.value(values)).includes(0)) return;
        found.add(solutionText(values.filter((_, i) => this.#declared[i].isOutput)));
      } catch (thrown) {
        if (thrown !== UNDEFINED) throw thrown;
      }
    };
    extend(0);
    return [...found].sort();
  }

  model(options) {
    const builder = new FlatBuilder(), outputs = [], bounded = [];
    try {
      for (const [index, variable] of this.#declared.entries()) {
        variable.ref = variable.create(builder.variables);
        // Only the optimiser can bound what is built over a variable that gets its domain late.
        if (options.optimise && variable.late) {
          bounded.push([variable.ref, variable.ref = builder.variables.newInt(variable.late, false)]);
        }
        if (variable.isOutput) {
          outputs.push({ name: `v${index}`, kind: variable.kind, bounds: [], refs: [variable.ref] });
        }
      }
      for (const constraint of this.#constraints) builder.enforce(constraint.build(builder, ROOT));
      for (const [withDomain, unbounded] of bounded) builder.variables.unify(withDomain, unbounded);
    } catch (thrown) {
      if (thrown instanceof Inconsistency) return inconsistentModel();
      throw thrown;
    }
    return finish(builder, { goal: "satisfy", objective: TRUE, search: [], outputs }, options);
  }

  #between(least, most) {
    this.#state = Math.imul(this.#state ^ (this.#state >>> 15), 0x2c1b3c6d) + 0x297a2d39 | 0;
    return least + (this.#state >>> 8) % (most - least + 1);
  }

  #pick(choices) {
    return choices[this.#between(0, choices.length - 1)];
  }

  #list(least, most, make) {
    return Array.from({ length: this.#between(least, most) }, make);
  }

  #intSet(least, most) {
    return IntSet.of(IntSet.range(least, most).values().filter(() => this.#between(0, 2) > 0));
  }

  #declare(kind) {
    const index = this.#declared.length, lower = this.#between(-3, 1), upper = lower + this.#between(1, 4);
    const domain = this.#between(0, 2)
      ? IntSet.range(lower, upper)
      : this.#intSet(-3, 3).union(IntSet.range(lower, lower));
    const possible = IntSet.range(0, this.#between(0, 2));
    const [values, create] = {
      bool: [[0, 1], (variables) => variables.newBool(false)],
      int: [domain.values(), (variables) => variables.newInt(domain, false)],
      float: [floatsBetween(lower / 2, upper / 2), (variables) => variables.newFloat(lower / 2, upper / 2, false)],
      set: [subsetsOf(possible), (variables) => variables.newSet(possible, false)],
    }[kind];
    // A hidden float could take a value that is off the grid of the enumeration.
    const variable = { kind, values, create, ref: TRUE, isOutput: kind === "float" || this.#between(0, 3) > 0 };
    if (kind === "int" && this.#between(0, 2) === 0) {
      variable.late = this.#pick([IntSet.ALL, IntSet.range(domain.min, Infinity), IntSet.range(-Infinity, domain.max)]);
    }
    this.#declared.push(variable);
    this.#made[kind].push({ build: () => variable.ref, value: (values) => values[index] });
  }

  #expression(kind, depth) {
    if (!this.#kinds.has(kind)) return this.#constant(kind);
    if (this.#between(0, 9) === 0) return this.#constant(kind);
    if (kind === "int" && this.#between(0, 4) === 0) return this.#expression("bool", depth);
    if (kind === "float" && this.#between(0, 4) === 0) return this.#expression("int", depth);
    if (depth === 0 || this.#room <= 0 || this.#between(0, 2) === 0) return this.#pick(this.#made[kind]);
    return this.#compound(kind, depth);
  }

  #constant(kind) {
    const number = this.#between(-2, 3), set = this.#intSet(0, 2);
    const [value, build] = {
      bool: [number & 1, () => number & 1 ? TRUE : FALSE],
      int: [number, ({ variables }) => variables.intConstant(number)],
      float: [number / 2, ({ variables }) => variables.floatConstant(number / 2)],
      set: [set, ({ variables }) => variables.setConstant(set)],
    }[kind];
    return { build, value: () => value };
  }

  #compound(kind, depth) {
    this.#room--;
    const next = (kind) => this.#expression(kind, depth - 1);
    const makers = kind === "bool"
      ? this.#relations(next)
      : kind === "set"
      ? this.#setFunctions(next)
      : this.#functions(kind, next);
    const expression = this.#pick([...makers, () => this.#element(kind, next)])();
    this.#made[kind].push(expression);
    return expression;
  }

  /** An operation whose arguments are built in a mixed context. */
  #call(args, build, evaluate) {
    return {
      build: (builder, context) => build(builder, args.map((argument) => argument.build(builder, MIXED)), context),
      value: (values) => {
        const value = defined(evaluate(...args.map((argument) => argument.value(values))));
        return typeof value === "boolean" ? Number(value) : value;
      },
    };
  }

  #linear(args, build, evaluate) {
    const coefficients = args.map(() => this.#pick([1, 1, 1, -1, -1, -1, 2, -2, 0])), constant = this.#between(-2, 2);
    return this.#call(args, (builder, refs, context) => {
      refs.forEach((ref, i) => builder.terms.push(coefficients[i], ref));
      return build(builder, builder.terms.length - refs.length, constant, context);
    }, (...values) => evaluate(values.reduce((sum, value, i) => sum + coefficients[i] * value, constant)));
  }

  #comparison(kind, next) {
    const comparison = this.#between(0, 3);
    return this.#linear(
      this.#list(1, 3, () => next(kind)),
      (builder, from, constant, context) =>
        compareLinear(builder, comparison, from, constant, kind === "float", context),
      COMPARE[comparison],
    );
  }

  #equality(kind, next) {
    return this.#call([next(kind), next(kind)], (builder, [a, b], context) => {
      builder.terms.push(1, a);
      builder.terms.push(-1, b);
      return compareLinear(builder, EQ, builder.terms.length - 2, 0, kind === "float", context);
    }, (a, b) => a === b);
  }

  #relations(next) {
    const number = this.#kinds.has("float") ? this.#pick(["int", "float", "float"]) : "int", set = this.#intSet(-3, 4);
    const withContext = (relation) => (builder, refs, context) => relation(builder, ...refs, context);
    const setRelations = [
      () => this.#call([next("int"), next("set")], withContext(sets.setMember), (x, s) => s.has(x)),
      () => this.#call([next("set"), next("set")], withContext(sets.subset), (a, b) => a.isSubsetOf(b)),
      () => this.#call([next("set"), next("set")], withContext(sets.setsEqual), (a, b) => a.equals(b)),
      () => this.#call([next("set"), next("set")], withContext(sets.setLessOrEqual), (a, b) => a.compare(b) <= 0),
    ];
    return [
      () => this.#comparison(number, next),
      () => this.#comparison(number, next),
      () => this.#comparison("bool", next),
      () => this.#equality(number, next),
      () => this.#disjunction(this.#list(2, 3, () => next("bool"))),
      () => this.#disjunction(this.#list(2, 3, () => this.#negation(next("bool")))),
      () => this.#disjunction([this.#comparison(number, next), this.#negation(this.#comparison(number, next))]),
      () => this.#negation(this.#pick(this.#relations(next))()),
      () => this.#call([next("int")], (builder, [x], context) => member(builder, x, set, context), (x) => set.has(x)),
      () => this.#call([next("bool"), next("bool")], withContext(and), (a, b) => a & b),
      () => this.#call([next("bool"), next("bool")], withContext(equivalent), (a, b) => a === b),
      () => this.#call(this.#list(1, 4, () => next("bool")), parity, (...bits) => bits.reduce((a, b) => a ^ b)),
      ...this.#kinds.has("set") ? [...setRelations, ...setRelations] : [],
    ];
  }

  #negation({ build, value }) {
    return { build: (builder, context) => not(build(builder, flip(context))), value: (values) => 1 - value(values) };
  }

  #disjunction(args) {
    return {
      build: (builder, context) => {
        const from = builder.literals.length;
        for (const argument of args) builder.literals.push(argument.build(builder, weaken(context)));
        return disjunction(builder, from, context);
      },
      value: (values) => Math.max(...args.map((argument) => argument.value(values))),
    };
  }

  #functions(kind, next) {
    const isFloat = kind === "float", plain = (operation) => (builder, refs) => operation(builder, ...refs);
    const typed = (operation) => (builder, refs) => operation(builder, ...refs, isFloat);
    const overList = (operation) => (builder, refs) => operation(builder, refs, isFloat);
    const sum = (builder, from, constant) => defineLinear(builder, from, constant, isFloat);
    const power = (base, exponent) => Math.trunc(base ** exponent);
    const table = this.#list(3, 6, () => this.#between(-1, 2));
    const small = () => this.#pick([this.#made.int[0], this.#made.int[1], this.#constant("int")]);
    const integerOnly = [
      () => this.#call([next("int"), next("int")], typed(arithmetic.divide), (a, b) => Math.trunc(a / b)),
      () => this.#call([next("int"), next("int")], plain(arithmetic.remainder), (a, b) => a % b),
      () => this.#call([small(), small()], plain(arithmetic.power), power),
      () =>
        this.#call([next("int")], (builder, [index]) => lookup(builder, index, -2, table), (index) => table[index + 2]),
      () => this.#call([next("set")], plain(sets.cardinality), (set) => set.size),
    ];
    return [
      () => this.#linear(this.#list(1, 3, () => next(kind)), sum, (value) => value),
      () => this.#linear(this.#list(1, 2, () => next(kind)), sum, (value) => value),
      () => this.#call([next(kind), next("int")], typed(arithmetic.times), (a, b) => a * b),
      () => this.#call([next(kind)], typed(arithmetic.absolute), Math.abs),
      () => this.#call(this.#list(1, 3, () => next(kind)), overList(arithmetic.minimum), Math.min),
      () => this.#call(this.#list(1, 3, () => next(kind)), overList(arithmetic.maximum), Math.max),
      ...isFloat ? [] : integerOnly,
    ];
  }

  #setFunctions(next) {
    return SET_OPERATIONS.map(([operator, evaluate]) => () =>
      this.#call([next("set"), next("set")], (builder, [a, b]) => sets.setOperation(builder, operator, a, b), evaluate)
    );
  }

  #element(kind, next) {
    const first = this.#between(-2, 0), isFixed = this.#between(0, 3) === 0;
    return this.#call(
      [next("int"), ...this.#list(3, 5, () => isFixed ? this.#constant(kind) : next(kind))],
      (builder, [index, ...refs]) => element(builder, index, first, refs, kind),
      (index, ...entries) => entries[index - first],
    );
  }
}
