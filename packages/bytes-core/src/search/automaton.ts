/**
 * The Knuth-Morris-Pratt automaton of a non-empty needle. A state is the number of the needle's
 * bytes matched so far. It takes O(1) amortised time for each byte, whatever the input.
 */
export class Automaton {
  private readonly needle: Uint8Array;
  /** For each state, the longest shorter state that also matches the input so far. */
  private readonly fallback: Int32Array;

  constructor(needle: Uint8Array) {
    this.needle = needle;
    this.fallback = new Int32Array(needle.length + 1);
    for (let i = 1; i < needle.length; i++) {
      this.fallback[i + 1] = this.step(this.fallback[i]!, needle[i]!);
    }
  }

  /** Returns the state after `byte`. `state` must be less than the needle's length. */
  step(state: number, byte: number): number {
    while (state > 0 && this.needle[state] !== byte) state = this.fallback[state]!;
    return this.needle[state] === byte ? state + 1 : 0;
  }
}
