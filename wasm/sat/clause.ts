// A clause in an arena: a header, and then its literals. Stored clauses watch their first two.

import { Arena } from "../base/arena";
import { Literal } from "./literal";

/** Follows from the other clauses, and may be deleted. */
export const LEARNT: u8 = 1;
/** Will go at the next collection, unless it is then a reason. */
export const GARBAGE: u8 = 2;
/** Copied by the collection under way; the first literal's place holds the new address. */
export const MOVED: u8 = 4;
/** Not stored or watched: a theory's reason or conflict. As a reason, it leaves out the literal that it implies. */
export const TEMPORARY: u8 = 8;

@unmanaged export class Clause {
  size: i32;
  /** The fewest decision levels that its literals have been seen to span. */
  glue: u16;
  flags: u8;
  /** How many reductions it survives without being used again. */
  lives: u8;

  @inline static bytesFor(size: i32): usize {
    return offsetof<Clause>() + (<usize>size << 2);
  }

  /** A clause whose literals are yet to be set. */
  @inline static create(arena: Arena, size: i32, flags: u8): Clause {
    const clause = changetype<Clause>(arena.take(Clause.bytesFor(size)));
    clause.size = size;
    clause.glue = 0;
    clause.flags = flags;
    clause.lives = 0;
    return clause;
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
