// Gathers FlatZinc text as bytes, and hands it on in large chunks. Joining millions of short strings would be slower.

import type { IntSet } from "../values/int_set.ts";

const CHUNK = 1 << 16;
const DIGIT_ZERO = 48, MINUS = 45;

export class FlatZincText {
  readonly #bytes = new Uint8Array(CHUNK);
  #length = 0;
  readonly #decoder = new TextDecoder();

  /** Without `write` it discards the text, at almost no cost. */
  constructor(private readonly write?: (chunk: string) => void) {}

  /** Short text with only ASCII in it. */
  ascii(text: string): void {
    if (!this.write) return;
    if (this.#length + text.length > CHUNK) this.flush();
    const bytes = this.#bytes;
    let length = this.#length;
    for (let i = 0; i < text.length; i++) bytes[length++] = text.charCodeAt(i);
    this.#length = length;
  }

  /** Any text at all. */
  unicode(text: string): void {
    if (!this.write) return;
    let isAscii = text.length < CHUNK;
    for (let i = 0; i < text.length && isAscii; i++) isAscii = text.charCodeAt(i) < 128;
    if (isAscii) return this.ascii(text);
    this.flush();
    this.write(text);
  }

  integer(value: number): void {
    if (!this.write) return;
    if (!(Math.abs(value) < 2 ** 31)) return this.ascii(String(value).toLowerCase());
    if (this.#length + 11 > CHUNK) this.flush();
    const bytes = this.#bytes;
    if (value < 0) bytes[this.#length++] = MINUS;
    let rest = Math.abs(value) | 0, end = this.#length + 1;
    for (let power = 10; power <= rest; power *= 10) end++;
    this.#length = end;
    do {
      const quotient = rest / 10 | 0;
      bytes[--end] = DIGIT_ZERO + rest - 10 * quotient;
      rest = quotient;
    } while (rest > 0);
  }

  float(value: number): void {
    if (this.write) this.ascii(String(value).toLowerCase().replace(/^-?\d+(?=e|$)/, "$&.0"));
  }

  range(min: number, max: number): void {
    this.integer(min);
    this.ascii("..");
    this.integer(max);
  }

  /** A range, or else every member. The standard has no other form, so infinite sets need MiniZinc's `union`. */
  set({ ranges, isRange, min, max }: IntSet): void {
    if (!this.write) return;
    if (isRange) return this.range(min, max);
    const isFinite = Number.isFinite(max - min);
    for (let i = 0; i < ranges.length; i += 2) {
      if (isFinite) {
        for (let value = ranges[i]; value <= ranges[i + 1]; value++) {
          this.ascii(value === min ? "{" : ",");
          this.integer(value);
        }
      } else {
        if (i > 0) this.ascii(" union ");
        this.range(ranges[i], ranges[i + 1]);
      }
    }
    if (isFinite) this.ascii("}");
  }

  flush(): void {
    if (this.#length > 0) this.write?.(this.#decoder.decode(this.#bytes.subarray(0, this.#length)));
    this.#length = 0;
  }
}
