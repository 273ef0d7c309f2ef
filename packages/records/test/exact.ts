// The sum that a summary must give, worked out with bigints.

const PLACES = 1100;

/** A number of up to 15 digits counts as that decimal, and any other as its binary value. */
function unitsOf(value) {
  const text = value.toExponential(14);
  const [digits, exponent] = text.replace('.', '').split('e');
  if (Number(text) === value) return BigInt(digits) * 10n ** BigInt(PLACES + Number(exponent) - 14);
  let doublings = 0n;
  for (; !Number.isInteger(value); doublings++) value *= 2;
  return (BigInt(value) * 10n ** BigInt(PLACES)) >> doublings;
}

const cache = new Map();

export function exactly(values) {
  let total = 0n;
  for (const value of values)
    total += cache.get(value) ?? cache.set(value, unitsOf(value)).get(value);
  if (cache.size > 10_000) cache.clear();
  const count = values.length;
  return {
    count,
    sum: Number(`${total}e-${PLACES}`),
    mean: Number(`${total / BigInt(count)}e-${PLACES}`),
  };
}
