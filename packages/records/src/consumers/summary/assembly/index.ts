// Adds short decimals to the figures of their keys' codes.
import {
  CODE_FIGURES,
  CODE_FIGURES_SIZE,
  NUMBERS,
  CODES,
  SOME_FULL,
  SOME_LEFT,
} from '../../../core/kernel/memory-map';
import { COUNT, DECIMAL_LIMIT, MAX, MILLION, MILLIONTHS, MILLIONTHS_LIMIT, MIN } from '../figures';

export function addUp(count: i32): i32 {
  let outcome = 0;
  for (let at = 0; at < count << 2; at += 4) {
    const code = load<i32>(at, CODES);
    const value = load<f64>(at << 1, NUMBERS);
    const millionths = nearest(value * MILLION);
    if (code >= 0 && millionths / MILLION === value) {
      const figures = code * CODE_FIGURES_SIZE;
      const sum = load<f64>(figures, CODE_FIGURES + 8 * MILLIONTHS) + millionths;
      if (abs(value) < DECIMAL_LIMIT) {
        if (abs(sum) < MILLIONTHS_LIMIT) {
          const seen = load<f64>(figures, CODE_FIGURES + 8 * COUNT);
          store<f64>(figures, seen + 1, CODE_FIGURES + 8 * COUNT);
          store<f64>(figures, sum, CODE_FIGURES + 8 * MILLIONTHS);
          if (value < load<f64>(figures, CODE_FIGURES + 8 * MIN))
            store<f64>(figures, value, CODE_FIGURES + 8 * MIN);
          if (value > load<f64>(figures, CODE_FIGURES + 8 * MAX))
            store<f64>(figures, value, CODE_FIGURES + 8 * MAX);
          store<f64>(at << 1, NaN, NUMBERS);
          continue;
        }
        if (!isNaN(sum)) outcome |= SOME_FULL;
      }
    }
    if (!isNaN(value)) outcome |= SOME_LEFT;
  }
  return outcome;
}
