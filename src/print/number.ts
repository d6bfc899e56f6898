// Numbers as MiniZinc prints them, which is as C's printf does: from the exact binary value, with ties to even.
// JavaScript's own conversions round ties away from zero, and stop at 100 digits and at 1e21.

const SIGNIFICANT_DIGITS = 16;

export function showInt(x: number | bigint): string {
  return x === Infinity ? "infinity" : x === -Infinity ? "-infinity" : String(x);
}

/** As `%.16g`, with `.0` added to what would otherwise read as an integer. */
export function showFloat(x: number): string {
  if (!Number.isFinite(x)) return showInt(x);
  if (x === 0) return `${signOf(x)}0.0`;
  const { digits, exponent } = significantDigits(Math.abs(x));
  if (exponent < -4 || exponent >= SIGNIFICANT_DIGITS) {
    const power = (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(2, "0");
    return `${signOf(x)}${digits[0]}${digits.length > 1 ? "." : ""}${digits.slice(1)}e${power}`;
  }
  if (exponent < 0) return `${signOf(x)}0.${"0".repeat(-exponent - 1)}${digits}`;
  return `${signOf(x)}${digits.slice(0, exponent + 1).padEnd(exponent + 1, "0")}.${digits.slice(exponent + 1) || "0"}`;
}

/** As `%.*f`. */
export function showFixed(x: number, decimals: number): string {
  if (!Number.isFinite(x)) return showInt(x);
  const digits = String(scaled(Math.abs(x), decimals)).padStart(decimals + 1, "0"), point = digits.length - decimals;
  return signOf(x) + digits.slice(0, point) + (decimals > 0 ? "." : "") + digits.slice(point);
}

function signOf(x: number): string {
  return x < 0 || Object.is(x, -0) ? "-" : "";
}

/** The rounded digits without trailing zeros, and the power of ten of the first. */
function significantDigits(x: number): { digits: string; exponent: number } {
  const power = Number(x.toExponential(SIGNIFICANT_DIGITS + 4).split("e")[1]);
  const rounded = String(scaled(x, SIGNIFICANT_DIGITS - 1 - power));
  // Rounding up from 99…9 gains a digit.
  const exponent = power + rounded.length - SIGNIFICANT_DIGITS;
  return { digits: rounded.replace(/0+$/, ""), exponent };
}

/** The integer nearest to `x * 10^power`, for `x >= 0`. */
function scaled(x: number, power: number): bigint {
  let doublings = 0n;
  for (; !Number.isInteger(x); x *= 2) doublings++;
  const numerator = BigInt(x) * 10n ** BigInt(Math.max(power, 0));
  const denominator = 10n ** BigInt(Math.max(-power, 0)) << doublings;
  const quotient = numerator / denominator, twiceRest = 2n * (numerator % denominator);
  return twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n) ? quotient + 1n : quotient;
}
