// Seeded random numbers (SplitMix64), so that a run can be repeated.

let state: u64 = 0;

export function seedRandom(seed: u32): void {
  state = seed;
}

export function randomBits(): u64 {
  let bits = state += 0x9e3779b97f4a7c15;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

/** One of 0 to `count - 1`. */
@inline export function randomBelow(count: i32): i32 {
  return <i32>(((randomBits() >> 32) * <u64>count) >> 32);
}

/** At least 0, and less than 1. */
@inline export function randomFraction(): f64 {
  return <f64>(randomBits() >> 11) / 9007199254740992.0;
}
