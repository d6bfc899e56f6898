// A growable array of plain values or unmanaged references. Only the debug build checks indices.

import { reallocate, release } from "./memory";
import { Slice } from "./slice";

@unmanaged export class Vector<T> {
  data: usize = 0;
  length: i32 = 0;
  capacity: i32 = 0;

  @inline @operator("[]") get(index: i32): T {
    if (!ASC_NO_ASSERT) assert(<u32>index < <u32>this.length, "index out of range");
    return load<T>(this.data + (<usize>index << alignof<T>()));
  }

  @inline @operator("[]=") set(index: i32, value: T): void {
    if (!ASC_NO_ASSERT) assert(<u32>index < <u32>this.length, "index out of range");
    store<T>(this.data + (<usize>index << alignof<T>()), value);
  }

  @inline push(value: T): void {
    if (this.length == this.capacity) this.reserve(this.length + 1);
    store<T>(this.data + (<usize>(this.length++) << alignof<T>()), value);
  }

  @inline pop(): T {
    if (!ASC_NO_ASSERT) assert(this.length > 0, "pop from an empty vector");
    return load<T>(this.data + (<usize>(--this.length) << alignof<T>()));
  }

  @inline get last(): T {
    return this.get(this.length - 1);
  }

  @inline get items(): Slice<T> {
    return changetype<Slice<T>>(this.data);
  }

  @inline clear(): void {
    this.length = 0;
  }

  reserve(capacity: i32): void {
    if (capacity <= this.capacity) return;
    const larger = max(4, 1 << (32 - clz(capacity - 1)));
    this.data = reallocate(this.data, <usize>this.capacity << alignof<T>(), <usize>larger << alignof<T>());
    this.capacity = larger;
  }

  /** Sets the length; new elements are `filler`. */
  resize(length: i32, filler: T): void {
    this.reserve(length);
    for (let i = this.length; i < length; i++) store<T>(this.data + (<usize>i << alignof<T>()), filler);
    this.length = length;
  }

  /** Replaces the content by `length` times `filler`. */
  assign(length: i32, filler: T): void {
    this.reserve(length);
    const items = this.items;
    for (let i = 0; i < length; i++) items[i] = filler;
    this.length = length;
  }

  copyFrom(other: Vector<T>): void {
    this.reserve(other.length);
    memory.copy(this.data, other.data, <usize>other.length << alignof<T>());
    this.length = other.length;
  }

  /** Empties the vector and gives its storage back. */
  free(): void {
    release(this.data, <usize>this.capacity << alignof<T>());
    this.data = 0;
    this.length = this.capacity = 0;
  }
}

/** For a module's constant: its fields lie at a fixed address, which saves a load on each access. */
@inline export function staticVector<T>(): Vector<T> {
  return changetype<Vector<T>>(memory.data(offsetof<Vector<T>>()));
}
