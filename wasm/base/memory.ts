// A small allocator over the stub runtime's bump pointer. Blocks come in powers of two, and a freed block waits in
// the list of its size for the next request. Callers pass the size back, so blocks need no header.

const SMALLEST_SHIFT: u32 = 4;
const CHUNK_BYTES: usize = 1 << 16;

const freeLists = memory.data(32 * sizeof<usize>());
let chunk: usize = 0;
let chunkEnd: usize = 0;

/** The host throws if the solve may not have this much more. */
@external("env", "reserve") declare function reserve(bytes: usize): void;

function take(bytes: usize): usize {
  reserve(bytes);
  return heap.alloc(bytes);
}

@inline function sizeClass(bytes: usize): u32 {
  return max<u32>(SMALLEST_SHIFT, 32 - clz<u32>(<u32>max<usize>(bytes, 1) - 1));
}

/** A block of at least `bytes` bytes, aligned to 16, with any content. */
export function allocate(bytes: usize): usize {
  const shift = sizeClass(bytes), list = freeLists + shift * sizeof<usize>();
  const reused = load<usize>(list);
  if (reused != 0) {
    store<usize>(list, load<usize>(reused));
    return reused;
  }
  const size = <usize>1 << shift;
  if (size >= CHUNK_BYTES >> 2) return take(size);
  if (chunk + size > chunkEnd) {
    chunk = take(CHUNK_BYTES);
    chunkEnd = chunk + CHUNK_BYTES;
  }
  chunk += size;
  return chunk - size;
}

/** Gives back a block that was allocated with the same `bytes`. */
export function release(block: usize, bytes: usize): void {
  if (block == 0) return;
  const list = freeLists + sizeClass(bytes) * sizeof<usize>();
  store<usize>(block, load<usize>(list));
  store<usize>(list, block);
}

/** Moves a block's content to a larger one. */
export function reallocate(block: usize, oldBytes: usize, newBytes: usize): usize {
  const larger = allocate(newBytes);
  memory.copy(larger, block, oldBytes);
  release(block, oldBytes);
  return larger;
}
