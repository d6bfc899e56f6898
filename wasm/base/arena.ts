// Bump allocation in chunks that never move, so that a plain address serves as a 32-bit reference. Space comes back
// only in bulk: by rewinding to a mark, or by freeing the whole arena.

import { allocate, release } from "./memory";

const FIRST_CHUNK_BYTES: usize = 1 << 12;
const LARGEST_CHUNK_BYTES: usize = 1 << 20;

/** The head of a chunk. Its space follows. */
@unmanaged class Chunk {
  previous: Chunk | null;
  next: Chunk | null;
  bytes: usize;

  @inline get start(): usize {
    return changetype<usize>(this) + offsetof<Chunk>();
  }

  @inline get end(): usize {
    return changetype<usize>(this) + this.bytes;
  }
}

@unmanaged export class Arena {
  /** The next free address, which is also a mark for `rewind`. */
  top: usize = 0;
  private end: usize = 0;
  private chunk: Chunk | null = null;

  /** `bytes` is a multiple of 4, and so is the address. */
  @inline take(bytes: usize): usize {
    if (this.top + bytes > this.end) this.advance(bytes);
    this.top += bytes;
    return this.top - bytes;
  }

  /** Takes back all that was taken since `top` was `mark`; 0 takes back everything. The chunks stay for reuse. */
  rewind(mark: usize): void {
    let chunk = this.chunk;
    if (!chunk) return;
    while (mark < chunk.start || mark > chunk.end) {
      const previous: Chunk | null = chunk.previous;
      if (previous) chunk = previous;
      else mark = chunk.start;
    }
    this.enter(chunk);
    this.top = mark;
  }

  free(): void {
    this.rewind(0);
    releaseChunks(this.chunk);
    this.chunk = null;
    this.top = this.end = 0;
  }

  private advance(bytes: usize): void {
    const current = this.chunk, spare = current ? current.next : null, needed = bytes + offsetof<Chunk>();
    if (spare && spare.bytes >= needed) return this.enter(spare);
    releaseChunks(spare);
    const size = max(needed, current ? min(current.bytes << 1, LARGEST_CHUNK_BYTES) : FIRST_CHUNK_BYTES);
    const chunk = changetype<Chunk>(allocate(size));
    chunk.previous = current;
    chunk.next = null;
    chunk.bytes = size;
    if (current) current.next = chunk;
    this.enter(chunk);
  }

  @inline private enter(chunk: Chunk): void {
    this.chunk = chunk;
    this.top = chunk.start;
    this.end = chunk.end;
  }
}

function releaseChunks(chunk: Chunk | null): void {
  while (chunk) {
    const next: Chunk | null = chunk.next;
    release(changetype<usize>(chunk), chunk.bytes);
    chunk = next;
  }
}
