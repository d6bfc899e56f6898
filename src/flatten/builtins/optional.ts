// Taking optional values apart, and putting them together. The lifted operators are built on these, in MiniZinc.

import { not } from "../../flat/ref.ts";
import { undefinedResult } from "../../values/fault.ts";
import { Optional } from "../../values/value.ts";
import type { Builtin } from "../builtin.ts";
import { elementwise, scalarOf } from "./arguments.ts";

const occurs: Builtin = ({ runtime }) => (x) => x instanceof Optional ? runtime.boolValue(x.occurs) : x !== null;

const absent: Builtin = ({ runtime }) => (x) => x instanceof Optional ? runtime.boolValue(not(x.occurs)) : x === null;

/** On a variable this is total, so it must stay total when the variable is known to be absent. */
const deopt: Builtin = ({ result }) => {
  const { isVar, kind } = scalarOf(result);
  const standIn = !isVar ? undefined : kind === "bool" ? false : 0;
  return elementwise(
    result,
    (x) => x instanceof Optional ? x.value : x ?? standIn ?? undefinedResult("an absent value has nothing to `deopt`"),
  );
};

export const OPTIONAL_BUILTINS: Record<string, Builtin> = {
  occurs,
  occurs_bool: occurs,
  occurs_int: occurs,
  occurs_float: occurs,
  absent,
  deopt,
  deopt_bool: deopt,
  deopt_int: deopt,
  deopt_float: deopt,
  mzn_present_if: ({ runtime }) => (condition, x) => runtime.optional(runtime.boolRef(condition), x),
};
