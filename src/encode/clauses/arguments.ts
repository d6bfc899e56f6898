// A constraint's arguments, in the forms that the encodings take.

import type { Argument } from "../../flat/reading.ts";
import type { Ref } from "../../flat/ref.ts";
import type { IntSet } from "../../values/int_set.ts";
import type { Integer } from "./integer.ts";
import type { Term } from "./sum.ts";

export class Arguments {
  constructor(readonly args: readonly Argument[], readonly integerOf: (ref: Ref) => Integer) {}

  number(index: number): number {
    return this.args[index] as number;
  }

  numbers(index: number): number[] {
    return this.args[index] as number[];
  }

  set(index: number): IntSet {
    return this.args[index] as IntSet;
  }

  integer(index: number): Integer {
    return this.integerOf(this.number(index));
  }

  integers(index: number): Integer[] {
    return this.numbers(index).map(this.integerOf);
  }

  /** Of a linear relation. */
  terms(): Term[] {
    return this.integers(1).map((integer, i) => ({ coefficient: this.numbers(0)[i], integer }));
  }
}
