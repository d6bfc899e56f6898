// A bare view of an array in memory, for inner loops. V8 reloads a vector's `data` after every store; a slice is the
// address itself, so it stays in a register. It has no length, and is stale once its vector has grown.

@unmanaged export class Slice<T> {
  @inline @operator("[]") get(index: i32): T {
    return load<T>(changetype<usize>(this) + (<usize>index << alignof<T>()));
  }

  @inline @operator("[]=") set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + (<usize>index << alignof<T>()), value);
  }
}
