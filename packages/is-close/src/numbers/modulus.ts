/**
 * `|re + im*i|`, which is not finite if it overflows. This replaces `Math.hypot`, whose last digit
 * differs between engines and is often wrong in V8. That digit decides a case at the boundary.
 */
export function modulus(re: number, im: number): number {
  const larger = Math.max(Math.abs(re), Math.abs(im));
  const smaller = Math.min(Math.abs(re), Math.abs(im));
  if (smaller === 0) return larger;
  // Scaling by a power of two is exact, and keeps the squares in range.
  const unit = larger > 1e100 ? 2 ** 600 : larger < 1e-100 ? 2 ** -600 : 1;
  const x = larger / unit;
  const y = smaller / unit;
  const root = Math.sqrt(x * x + y * y);
  // One Newton step corrects the last digit. It needs `excess = root^2 - x^2 - y^2`, which would
  // cancel if computed directly. So it is rewritten with `gap`, a subtraction with no rounding error.
  const isSteep = root <= 2 * y;
  const gap = root - (isSteep ? y : x);
  const excess = isSteep
    ? x * (2 * gap - x) + (gap - 2 * (x - y)) * gap
    : 2 * gap * (x - 2 * y) + ((4 * gap - y) * y + gap * gap);
  return (root - excess / (2 * root)) * unit;
}
