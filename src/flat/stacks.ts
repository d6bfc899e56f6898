// The stacks on which callers gather a sum's terms and a clause's literals, so that neither needs an array of its own.

import { willAllocate } from "../values/meter.ts";
import type { Ref } from "./ref.ts";

type Column = Uint8Array | Uint16Array | Int32Array | Uint32Array | Float64Array;

/** A copy of a column with more room. Large ones grow faster: memory is free until a copy touches it. */
export function enlarged<T extends Column>(column: T): T {
  willAllocate(2 * column.byteLength);
  const copy = new (column.constructor as new (length: number) => T)(column.length * (column.length < 1 << 16 ? 2 : 4));
  copy.set(column);
  return copy;
}

/** Up to this length, insertion beats the call of the native sort. */
const SHORT_SORT = 16;

export class LiteralStack {
  length = 0;
  refs: Int32Array = new Int32Array(64);

  push(ref: Ref): void {
    if (this.length === this.refs.length) this.refs = enlarged(this.refs);
    this.refs[this.length++] = ref;
  }
}

export class TermStack {
  length = 0;
  refs: Int32Array = new Int32Array(64);
  coefficients: Float64Array = new Float64Array(64);

  push(coefficient: number, ref: Ref): void {
    if (this.length === this.refs.length) {
      this.refs = enlarged(this.refs);
      this.coefficients = enlarged(this.coefficients);
    }
    this.coefficients[this.length] = coefficient;
    this.refs[this.length++] = ref;
  }

  /** Changes the sign of the terms above `from`. */
  negate(from: number): void {
    for (let i = from; i < this.length; i++) this.coefficients[i] = -this.coefficients[i];
  }
}

export function sortRefs(refs: Int32Array, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const ref = refs[i];
    if (refs[i - 1] <= ref) continue;
    if (to - from > SHORT_SORT) return void refs.subarray(from, to).sort();
    let j = i;
    for (; j > from && refs[j - 1] > ref; j--) refs[j] = refs[j - 1];
    refs[j] = ref;
  }
}
