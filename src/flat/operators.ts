// The flat model's vocabulary. It is smaller than FlatZinc's, because a Boolean can be negated or used as an integer
// in place, and any relation can have a control literal. A solver library's native predicates extend it per model.

/**
 * How an argument lies in the pool. `bool`, `int`, `float` and `set` are one reference each, and `…Value` one number.
 * `[]` is a length and then the elements. `intSet` is a length and then that many range ends.
 */
export type Parameter =
  | `${"bool" | "int" | "float" | "set" | "boolValue" | "intValue" | "floatValue" | "intSet"}${"" | "[]"}`
  | "floatSet";

export interface Operator {
  readonly name: string;
  readonly parameters: readonly Parameter[];
}

export const OPERATORS: Operator[] = [];

const define = (name: string, ...parameters: Parameter[]): number => OPERATORS.push({ name, parameters }) - 1;

// Relations, which may have a control literal.

/** At least one literal is true. */
export const OR: number = define("or", "bool[]");
/** `Σ coefficients[i] · variables[i] ≤ constant`. No variable repeats, or is negated. */
export const LINEAR_LE: number = define("linear_le", "intValue[]", "int[]", "intValue");
export const LINEAR_EQ: number = define("linear_eq", "intValue[]", "int[]", "intValue");
export const LINEAR_NE: number = define("linear_ne", "intValue[]", "int[]", "intValue");
/** The integer is in the fixed set. */
export const MEMBER: number = define("member", "int", "intSet");
export const FLOAT_LE: number = define("float_le", "floatValue[]", "float[]", "floatValue");
export const FLOAT_LT: number = define("float_lt", "floatValue[]", "float[]", "floatValue");
export const FLOAT_EQ: number = define("float_eq", "floatValue[]", "float[]", "floatValue");
export const FLOAT_NE: number = define("float_ne", "floatValue[]", "float[]", "floatValue");
export const SET_MEMBER: number = define("set_in", "int", "set");
export const SET_SUBSET: number = define("set_subset", "set", "set");
export const SET_EQ: number = define("set_eq", "set", "set");
/** The order of `IntSet.compare`. */
export const SET_LE: number = define("set_le", "set", "set");

// The rest always hold: their control is `TRUE`. A function's result is its last argument.

/** An odd number of the literals is true. */
export const XOR: number = define("xor", "bool[]");
export const TIMES: number = define("times", "int", "int", "int");
/** Rounds towards zero. The divisor is not zero. */
export const DIVIDE: number = define("divide", "int", "int", "int");
/** Has the sign of the dividend. The divisor is not zero. */
export const REMAINDER: number = define("remainder", "int", "int", "int");
/** A negative exponent gives `1 div pow(base, -exponent)`, and then the base is not zero. */
export const POWER: number = define("power", "int", "int", "int");
export const ABS: number = define("abs", "int", "int");
export const MINIMUM: number = define("minimum", "int[]", "int");
export const MAXIMUM: number = define("maximum", "int[]", "int");
/** `result = array[index - first]` for (index, first, array, result), with the index in range. Booleans too. */
export const ELEMENT: number = define("element", "int", "intValue", "int[]", "int");
/** `ELEMENT` in a fixed array. */
export const LOOKUP: number = define("lookup", "int", "intValue", "intValue[]", "int");
export const FLOAT_TIMES: number = define("float_times", "float", "float", "float");
export const FLOAT_DIVIDE: number = define("float_div", "float", "float", "float");
export const FLOAT_ABS: number = define("float_abs", "float", "float");
export const FLOAT_MINIMUM: number = define("float_minimum", "float[]", "float");
export const FLOAT_MAXIMUM: number = define("float_maximum", "float[]", "float");
export const FLOAT_ELEMENT: number = define("float_element", "int", "intValue", "float[]", "float");
export const SET_CARD: number = define("set_card", "set", "int");
export const SET_UNION: number = define("set_union", "set", "set", "set");
export const SET_INTERSECT: number = define("set_intersect", "set", "set", "set");
export const SET_DIFF: number = define("set_diff", "set", "set", "set");
export const SET_SYMDIFF: number = define("set_symdiff", "set", "set", "set");
export const SET_ELEMENT: number = define("set_element", "int", "intValue", "set[]", "set");
