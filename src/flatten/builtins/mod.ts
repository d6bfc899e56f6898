// The functions that stdlib/core declares without a body, by name. One entry serves all such overloads of its name,
// and tells them apart by the types at the call site.

import type { Builtin } from "../builtin.ts";
import { ARITHMETIC_BUILTINS } from "./arithmetic.ts";
import { ARRAY_BUILTINS } from "./arrays.ts";
import { ENUM_BUILTINS } from "./enums.ts";
import { MESSAGE_BUILTINS } from "./messages.ts";
import { OPTIONAL_BUILTINS } from "./optional.ts";
import { ORDERING_BUILTINS } from "./ordering.ts";
import { RANDOM_BUILTINS } from "./random.ts";
import { REAL_BUILTINS } from "./real_functions.ts";
import { REFLECTION_BUILTINS } from "./reflection.ts";
import { REGEX_BUILTINS } from "./regex.ts";
import { SET_BUILTINS } from "./sets.ts";
import { SLICE_BUILTINS } from "./slices.ts";
import { STRING_BUILTINS } from "./strings.ts";

export const BUILTINS: Record<string, Builtin> = {
  ...ARITHMETIC_BUILTINS,
  ...ARRAY_BUILTINS,
  ...ENUM_BUILTINS,
  ...MESSAGE_BUILTINS,
  ...OPTIONAL_BUILTINS,
  ...ORDERING_BUILTINS,
  ...RANDOM_BUILTINS,
  ...REAL_BUILTINS,
  ...REFLECTION_BUILTINS,
  ...REGEX_BUILTINS,
  ...SET_BUILTINS,
  ...SLICE_BUILTINS,
  ...STRING_BUILTINS,
};
