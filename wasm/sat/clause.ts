// A clause in an arena: a header, and then its literals. Stored clauses watch their first two.

import { Arena } from "../base/arena";
import { Vector } from "../base/vector";
import { Literal } from "./literal";

/** Follows from the other clauses, and may be deleted. */
export const LEARNT: u8 = 1;
/** Will go at the next collection, unless it is then a reason. */
export const GARBAGE: u8 = 2;
/** Copied by the collection under way; the first literal's place holds the new address. */
export const MOVED: u8 = 4;
/** Not stored or watched: a theory's reason or conflict. As a reason, it leaves out the literal that it implies. */
export const TEMPORARY: u8 = 8;
/** Vivification has tried it. */
export const VIVIFIED: u8 = 16;

/** The flags' two highest bits hold `lives`. */
const LIVES_SHIFT: u8 = 6;
const FLAG_MASK: u8 = 63;

@unmanaged export class Clause {
  size: i32;
  /** Where the search for a literal to watch last ended, and so starts next (Gent, 2013). */
  cursor: u16;
  /** The fewest decision levels that its literals have been seen to span. */
  glue: u8;
  flags: u8;

  @inline static bytesFor(size: i32): usize {
    return offsetof<Clause>() + (<usize>size << 2);
  }

  /** A clause whose literals are yet to be set. */
  @inline static create(arena: Arena, size: i32, flags: u8): Clause {
    const clause = changetype<Clause>(arena.take(Clause.bytesFor(size)));
    clause.size = size;
    clause.glue = 0;
    clause.flags = flags;
    clause.cursor = 2;
    return clause;
  }

  @inline static of(arena: Arena, literals: Vector<Literal>, flags: u8): Clause {
    const clause = Clause.create(arena, literals.length, flags);
    for (let i = 0; i < literals.length; i++) clause[i] = literals[i];
    return clause;
  }

  @inline static pair(arena: Arena, first: Literal, second: Literal, flags: u8): Clause {
    const clause = Clause.create(arena, 2, flags);
    clause[0] = first;
    clause[1] = second;
    return clause;
  }

  /** How many reductions it survives without being used again. */
  @inline get lives(): u8 {
    return this.flags >> LIVES_SHIFT;
  }

  @inline set lives(lives: u8) {
    this.flags = this.flags & FLAG_MASK | lives << LIVES_SHIFT;
  }

  @inline @operator("[]") get(index: i32): Literal {
    return load<Literal>(changetype<usize>(this) + (<usize>index << 2), offsetof<Clause>());
  }

  @inline @operator("[]=") set(index: i32, literal: Literal): void {
    store<Literal>(changetype<usize>(this) + (<usize>index << 2), literal, offsetof<Clause>());
  }

  @inline is(flag: u8): bool {
    return (this.flags & flag) != 0;
  }
}
