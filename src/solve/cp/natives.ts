// The native predicates of stdlib/solvers/cp, as the kernel knows them.

import type { Parameter } from "../../flat/operators.ts";
import { Instruction } from "./codes.ts";

export interface Native {
  readonly instruction: Instruction;
  readonly parameters: readonly Parameter[];
  /** Whether it reasons on values, and not just on bounds. */
  readonly usesValues: boolean;
}

export const NATIVES: Record<string, Native> = {
  fzn_all_different_int: { instruction: Instruction.AllDifferent, parameters: ["int[]"], usesValues: true },
};
