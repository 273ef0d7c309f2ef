/** A plain sum drifts in its last digits, so sums are compared in hundredths. */
export function digestOfSums(sums: readonly number[]): string {
  const total = sums.reduce((all, sum) => all + Math.round(100 * sum), 0);
  return `${sums.length} keys, ${total} hundredths`;
}
