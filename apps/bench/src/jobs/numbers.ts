// Each contender adds up the numbers of a file that is already in memory, one to a line.
import * as B from '@bytestring/bytes-core';
import { Scanner } from '@bytestring/numeric-read';
import { readFileSync } from 'node:fs';
import { type Job, versus } from '../job.js';

const integers: Job = {
  id: 'numbers/ints',
  title: '`Scanner`, integers',
  ours(data) {
    const bytes = B.from(readFileSync(data.ints));
    return () => {
      let total = 0;
      for (const scanner = new Scanner(bytes); !scanner.done; scanner.skipSpace())
        total += scanner.int();
      return total;
    };
  },
  against: [
    versus('chunked `split` with `Number`', 3, (data) => {
      const buffer = readFileSync(data.ints);
      return () => {
        let total = 0;
        for (let from = 0, to; from < buffer.length; from = to + 1) {
          to = buffer.lastIndexOf(0x0a, from + 65_536);
          for (const field of buffer.toString('latin1', from, to).split('\n'))
            total += Number(field);
        }
        return total;
      };
    }),
    versus("Haskell's `readInt`", 2, { haskell: (data) => ['ints', data.ints] }),
  ],
};

function doubles(input: 'decimals' | 'doubles', label: string, target: number): Job {
  return {
    id: `numbers/${input}`,
    title: `\`Scanner\`, ${label}`,
    ours(data) {
      const bytes = B.from(readFileSync(data[input]));
      return () => {
        let total = 0;
        for (const scanner = new Scanner(bytes); !scanner.done; scanner.skipSpace())
          total += scanner.double();
        return total;
      };
    },
    against: [
      versus('a string slice with `Number`', target, (data) => {
        const text = readFileSync(data[input], 'latin1');
        return () => {
          let total = 0;
          for (let from = 0, to; (to = text.indexOf('\n', from)) >= 0; from = to + 1)
            total += Number(text.slice(from, to));
          return total;
        };
      }),
    ],
  };
}

export const jobs: Job[] = [
  integers,
  doubles('decimals', 'short decimals', 5),
  doubles('doubles', '17-digit doubles', 1),
];
