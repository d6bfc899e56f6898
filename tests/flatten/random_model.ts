// Random well-typed models, each with an evaluator written from the language's rules and sharing nothing with the
// compiler. A term is `{ text, value(assignment) }`; an undefined value is `undefined`, and an absent one `null`.

import { seeded } from "../wasm/seeded.ts";

const TABLE = [2, -1, 3, 0], MATRIX = [[1, 0, 2], [-2, 3, 1]];
const DOMAINS = {
  x: [-2, -1, 0, 1, 2],
  y: [0, 1, 3],
  p: [false, true],
  o: [null, 1, 2],
  z: [null, 0, 1],
  s: [[], [1], [2], [1, 2]],
};
const PRELUDE = `var -2..2: x; var {0, 1, 3}: y; var bool: p; var opt 1..2: o; var opt 0..1: z; var set of 1..2: s;
array [0..3] of int: table1 = array1d(0..3, [${TABLE}]);
array [1..2, -1..1] of int: matrix = array2d(1..2, -1..1, [${MATRIX.flat()}]);
function var int: half(var 0..4: n) = let { constraint n mod 2 = 0 } in n div 2;
function var -1..2: same(var int: n) = n;
function var int: square(var int: n) :: promise_total = let { var int: r; constraint r = n * n } in r;
predicate less(var int: a, var int: b) = a < b;
predicate less_reif(var int: a, var int: b, var bool: r) = r <-> a < b;
predicate less_imp(var int: a, var int: b, var bool: r) = r -> a < b;
predicate unless(var bool: wanted, var bool: excuse) = wanted \\/ not excuse;
predicate even(var int: n) = let { var -50..50: k; constraint n = 2 * k } in true;
`;

const term = (text, value) => ({ text, value });
/** Undefined if any part is. */
const strict = (text, parts, operation) =>
  term(text, (at) => {
    const values = parts.map((part) => part.value(at));
    return values.includes(undefined) ? undefined : operation(...values);
  });
/** False if any part is undefined. */
function relation(text, parts, holds) {
  const { value } = strict(text, parts, holds);
  return term(text, (at) => value(at) ?? false);
}

const ARITHMETIC = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b + 0,
  div: (a, b) => b === 0 ? undefined : Math.trunc(a / b) + 0,
  mod: (a, b) => b === 0 ? undefined : a % b + 0,
};
const COMPARISONS = {
  "=": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
};
const CONNECTIVES = {
  "/\\": (a, b) => a && b,
  "\\/": (a, b) => a || b,
  "->": (a, b) => !a || b,
  "<-": (a, b) => a || !b,
  "<->": (a, b) => a === b,
  xor: (a, b) => a !== b,
};

class Generator {
  locals = [];
  names = 0;

  constructor(seed) {
    this.random = seeded(seed);
  }

  pick(choices) {
    return choices[this.random(0, choices.length - 1)];
  }

  name(name) {
    return term(name, (at) => at[name]);
  }

  constant() {
    const value = this.random(-2, 3);
    return term(`(${value})`, () => value);
  }

  /** Makes terms in which a new name is in scope. */
  binding(make) {
    const name = `v${this.names++}`;
    this.locals.push(name);
    const parts = make();
    this.locals.pop();
    return [name, ...parts];
  }

  /** A generator with an optional condition, and the bodies' values for the members that it keeps. */
  loop(depth, makeBody) {
    const [source, members] = this.pick([["0..2", () => [0, 1, 2]], ["s", (at) => at.s], ["1..0", () => []]]);
    const [name, body, where] = this.binding(() => [makeBody(), this.random(0, 1) ? this.bool(depth - 1) : undefined]);
    const values = (at) =>
      members(at).map((member) => ({ ...at, [name]: member })).filter((inner) => where?.value(inner) ?? true).map(
        body.value,
      );
    return { text: `(${name} in ${source}${where ? ` where ${where.text}` : ""})(${body.text})`, values };
  }

  conditional(depth, makeBranch) {
    const [c, d] = [this.bool(depth - 1), this.bool(depth - 1)], [a, b, e] = [makeBranch(), makeBranch(), makeBranch()];
    if (this.random(0, 2) > 0) {
      return term(`if ${c.text} then ${a.text} else ${b.text} endif`, (at) => (c.value(at) ? a : b).value(at));
    }
    const text = `if ${c.text} then ${a.text} elseif ${d.text} then ${b.text} else ${e.text} endif`;
    return term(text, (at) => (c.value(at) ? a : d.value(at) ? b : e).value(at));
  }

  local(depth, makeBody) {
    const definition = this.int(depth - 1), isBounded = this.random(0, 1);
    const [name, body, constraint] = this.binding(
      () => [makeBody(), this.random(0, 1) ? this.bool(depth - 1) : undefined],
    );
    const items = `var ${isBounded ? "-1..2" : "int"}: ${name} = ${definition.text}; ${
      constraint ? `constraint ${constraint.text}` : ""
    }`;
    return term(`(let { ${items} } in ${body.text})`, (at) => {
      const value = definition.value(at), inner = { ...at, [name]: value };
      const isDefined = value !== undefined && (!isBounded || (value >= -1 && value <= 2)) &&
        (constraint?.value(inner) ?? true);
      return isDefined ? body.value(inner) : undefined;
    });
  }

  int(depth) {
    if (depth <= 0) return this.random(0, 3) === 0 ? this.constant() : this.name(this.pick(["x", "y", ...this.locals]));
    const int = () => this.int(depth - this.random(1, 2)), a = int(), b = int();
    const operator = this.pick(Object.keys(ARITHMETIC)),
      binary = () => strict(`(${a.text} ${operator} ${b.text})`, [a, b], ARITHMETIC[operator]);
    return this.pick([
      binary,
      binary,
      binary,
      () => strict(`abs(${a.text})`, [a], Math.abs),
      () => strict(`min(${a.text}, ${b.text})`, [a, b], Math.min),
      () => strict(`max([${a.text}, ${b.text}, 0])`, [a, b], (i, j) => Math.max(i, j, 0)),
      () =>
        strict(
          `pow(x, y - 1)`,
          [this.name("x"), this.name("y")],
          (x, y) => x === 0 && y === 0 ? undefined : Math.trunc(x ** (y - 1)) + 0,
        ),
      () => strict(`table1[${a.text}]`, [a], (i) => TABLE[i]),
      () => strict(`matrix[${a.text}, ${b.text}]`, [a, b], (i, j) => MATRIX[i - 1]?.[j + 1]),
      () => strict(`[x, ${a.text}, 1][${b.text}]`, [this.name("x"), a, b], (x, i, j) => [x, i, 1][j - 1]),
      () => strict(`[(x, 1), (${a.text}, y)][${b.text}].1`, [this.name("x"), a, b], (x, i, j) => [x, i][j - 1]),
      () => strict(`half(${a.text})`, [a], (n) => [0, undefined, 1, undefined, 2][n]),
      () => strict(`same(${a.text})`, [a], (n) => n >= -1 && n <= 2 ? n : undefined),
      () => strict(`square(${a.text})`, [a], (n) => n * n),
      () => strict("card(s)", [this.name("s")], (s) => s.length),
      () => this.conditional(depth, int),
      () => this.local(depth, int),
      () => {
        const condition = this.bool(depth - 1);
        return strict(`bool2int(${condition.text})`, [condition], Number);
      },
      () => {
        const first = this.random(0, 1) ? a : this.optional(depth - 1);
        return term(`((${first.text}) default (${b.text}))`, (at) => first.value(at) ?? b.value(at));
      },
      () => {
        const { text, values } = this.loop(depth, int);
        return term(
          `sum${text}`,
          (at) => values(at).includes(undefined) ? undefined : values(at).reduce((i, j) => i + j, 0),
        );
      },
    ])();
  }

  optional(depth) {
    const leaf = this.name(this.pick(["o", "z"]));
    if (depth <= 0) return leaf;
    const a = this.int(depth - 1), b = this.optional(depth - 1), condition = this.bool(depth - 1);
    return this.pick([
      leaf,
      term(`if ${condition.text} then ${a.text} else <> endif`, (at) => condition.value(at) ? a.value(at) : null),
      strict(`[${b.text}, <>, y][${a.text}]`, [b, a, this.name("y")], (first, i, y) => [first, null, y][i - 1]),
      strict(`table1[${b.text}]`, [b], (i) => i === null ? null : TABLE[i]),
    ]);
  }

  /** A predicate with a free variable may stand only where `isPositive`. */
  bool(depth, isPositive = false) {
    const int = () => this.int(depth - 1), a = int(), b = int(), comparison = this.pick(Object.keys(COMPARISONS));
    const compare = () => relation(`(${a.text} ${comparison} ${b.text})`, [a, b], COMPARISONS[comparison]);
    if (depth <= 0) return this.random(0, 3) === 0 ? this.name("p") : compare();
    const bool = (positive = false) => this.bool(depth - this.random(1, 2), positive);
    const connect = () => {
      const operator = this.pick(Object.keys(CONNECTIVES));
      const [c, d] = ["<-", "->"].map((own) => bool(isPositive && ["/\\", "\\/", own].includes(operator)));
      return relation(`(${c.text} ${operator} ${d.text})`, [c, d], CONNECTIVES[operator]);
    };
    const negate = () => {
      const operand = bool();
      return relation(`(not ${operand.text})`, [operand], (holds) => !holds);
    };
    return this.pick([
      compare,
      compare,
      connect,
      connect,
      connect,
      negate,
      negate,
      () => relation(`less(${a.text}, ${b.text})`, [a, b], (i, j) => i < j),
      () => isPositive ? relation(`even(${a.text})`, [a], (n) => n % 2 === 0 && Math.abs(n) <= 100) : compare(),
      () => relation(`(${a.text} in {-1, 1, 2})`, [a], (i) => [-1, 1, 2].includes(i)),
      () => {
        const element = this.optional(depth - 1);
        return relation(`(${element.text} in 0..1)`, [element], (i) => i === 0 || i === 1);
      },
      () => relation(`(${a.text} in s)`, [a, this.name("s")], (i, s) => s.includes(i)),
      () =>
        relation(
          `((${a.text}, x) <= (${b.text}, y))`,
          [a, b, this.name("x"), this.name("y")],
          (i, j, x, y) => i < j || (i === j && x <= y),
        ),
      () => relation(`([${a.text}, 1] != [y, ${b.text}])`, [a, b, this.name("y")], (i, j, y) => i !== y || j !== 1),
      () => this.conditional(depth, () => bool(isPositive)),
      () => {
        const inner = this.local(depth, () => bool(isPositive));
        return relation(inner.text, [inner], Boolean);
      },
      () => {
        const c = bool(isPositive), d = bool();
        return relation(`unless(${c.text}, ${d.text})`, [c, d], (wanted, excuse) => wanted || !excuse);
      },
      () => {
        const c = bool(isPositive), d = bool();
        const text = `(max(bool2int(${c.text}), x) - count([${d.text}, p]) >= 0)`;
        return relation(text, [c, d, this.name("x"), this.name("p")], (i, j, x, p) => Math.max(i, x) - j - p >= 0);
      },
      () => {
        const c = bool(isPositive);
        return relation(`[p, ${c.text}][${a.text}]`, [this.name("p"), c, a], (p, holds, i) => [p, holds][i - 1]);
      },
      () => {
        const [c, d] = [this.optional(depth - 1), this.random(0, 1) ? a : this.optional(depth - 1)];
        return relation(`(${c.text} = ${d.text})`, [c, d], (i, j) => i === j);
      },
      () => {
        const isAll = this.random(0, 1), { text, values } = this.loop(depth, () => bool(isPositive));
        return term(
          (isAll ? "forall" : "exists") + text,
          (at) => isAll ? values(at).every(Boolean) : values(at).some(Boolean),
        );
      },
    ])();
  }
}

const ASSIGNMENTS = Object.entries(DOMAINS).reduce(
  (partial, [name, values]) => partial.flatMap((at) => values.map((value) => ({ ...at, [name]: value }))),
  [{}],
);

const showValue = (value) =>
  !Array.isArray(value) ? `${value ?? "<>"}` : value.length > 0 ? `${value[0]}..${value.at(-1)}` : "{}";

/** A model, and its solutions in the form of `solutionsOf`. */
export function randomModel(seed) {
  const generator = new Generator(seed);
  const constraints = Array.from(
    { length: generator.random(1, 2) },
    () => generator.bool(generator.random(1, 4), true),
  );
  const solutions = ASSIGNMENTS.filter((at) => constraints.every(({ value }) => value(at)))
    .map((at) => Object.entries(at).map(([name, value]) => `${name} = ${showValue(value)}`).join("; "));
  return {
    text: PRELUDE + constraints.map(({ text }) => `constraint ${text};\n`).join(""),
    solutions: solutions.sort(),
  };
}
