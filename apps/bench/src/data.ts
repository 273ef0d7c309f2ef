// Seeded input, written once to the system's temporary folder.
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export type Random = (bound: number) => number;

export function seeded(seed: number): Random {
  let state = seed;
  return (bound) =>
    Math.floor(((state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32) * bound);
}

export const pick = <T>(random: Random, items: readonly T[]): T => items[random(items.length)]!;

const SYLLABLES =
  'ab an ar bel bu ca da el fa gor ha in ja ka lu ma mon na o pol ra san ta u vil wa'.split(' ');

/** 400 place names of 2 to 20 bytes. One in twenty is not ASCII. */
export const NAMES: readonly string[] = (() => {
  const random = seeded(1);
  const names = new Set<string>();
  while (names.size < 400) {
    const name =
      Array.from({ length: 2 + random(4) }, () => pick(random, SYLLABLES)).join('') +
      (random(20) ? '' : 'é');
    names.add(name[0]!.toUpperCase() + name.slice(1));
  }
  return [...names];
})();

const shortRow = (random: Random): string =>
  `${pick(random, NAMES)};${((random(1200) - 400) / 10).toFixed(1)}`;

/** 5,000 words of 4 to 12 letters. */
export const WORDS = (() => {
  const random = seeded(3);
  return Array.from({ length: 5000 }, () =>
    Array.from({ length: 2 + random(3) }, () => pick(random, SYLLABLES).padEnd(2, 'e')).join(''),
  );
})();

/** Each has the same records as the plain file, down to the lengths of their strings. */
export type OrdersVariant = 'plain' | 'crlf' | 'accents' | 'stray-quotes';

const ORDERS_HEADER = 'id,date,name,email,city,company,quantity,amount,note';

function order(random: Random, id: number, variant: OrdersVariant): string {
  const word = (): string => {
    const plain = pick(random, WORDS);
    return variant === 'accents' ? plain.replace('a', 'å') : plain;
  };
  const date = new Date(Date.UTC(2026, 0, 1 + random(365))).toISOString().slice(0, 10);
  const email = `${word()}${random(1000)}${variant === 'stray-quotes' ? '"' : '@'}example.org`;
  const [a, b, c] = [word(), word(), word()];
  const note = random(10) ? `${a} ${b} ${c}` : `"${a}, ""${b}""\n${c}"`;
  const company = `"${word()}, ${word()} Ltd"`;
  const amount = (random(1_000_000) / 100).toFixed(2);
  return [
    id,
    date,
    word(),
    email,
    pick(random, NAMES),
    company,
    1 + random(20),
    amount,
    note,
  ].join();
}

const anyPath = (random: Random): string =>
  Array.from(
    { length: 1 + random(4) },
    () => pick(random, SYLLABLES) + pick(random, SYLLABLES),
  ).join('/');

/** One of 3,000 pages, of which a few get most of the visits. */
function popularPath(random: Random): string {
  const page = random(1 + random(3000));
  return `${WORDS.slice(page, page + 3).join('/')}.html`;
}

function logLine(random: Random, pathOf = anyPath): string {
  const address = [10, random(256), random(256), random(256)].join('.');
  const time = [random(24), random(60), random(60)]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
  const path = pathOf(random);
  const status = random(1000)
    ? pick(random, [200, 200, 200, 200, 200, 200, 301, 304, 404, 500])
    : 503;
  const agent = pick(random, [
    'curl/8.5.0',
    'Mozilla/5.0 (X11; Linux x86_64) Firefox/128.0',
    'Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 (KHTML, like Gecko)',
  ]);
  return `${address} - - [10/Oct/2026:${time} +0000] "${pick(random, ['GET', 'GET', 'POST'])} /${path} HTTP/1.1" ${status} ${random(50_000)} "-" "${agent}"`;
}

const moment = (random: Random): number => Date.UTC(2026, 9, 10) + random(864e5);

/** Each has the same groups and sums as the plain file. */
export type EventsVariant = 'plain' | 'escapes' | 'accents' | 'shuffled' | 'spaces';

function event(random: Random, variant: EventsVariant): string {
  const name = pick(random, NAMES);
  const place =
    variant === 'escapes'
      ? `"${name}"\n\t\\\x01\x02`
      : variant === 'accents'
        ? `${name}éñ語`
        : name;
  const members = Object.entries({
    user: random(1e6),
    place,
    ms: random(900),
    page: popularPath(random),
  });
  const turn = random(members.length);
  if (variant === 'shuffled') members.push(...members.splice(0, turn));
  const space = variant === 'spaces' ? ' ' : '';
  return `{${members.map(([key, value]) => `"${key}":${space}${JSON.stringify(value)}`).join(`,${space}`)}}`;
}

function request(random: Random): string {
  const headers = {
    host: 'example.org',
    'user-agent': 'Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0',
    accept: '*/*',
  };
  const remoteAddress = [10, random(256), random(256), random(256)].join('.');
  return JSON.stringify({
    ...{ level: 30, time: moment(random), pid: 4242, hostname: `web-${random(4)}` },
    req: {
      id: random(1e6),
      method: 'GET',
      url: `/${popularPath(random)}`,
      headers,
      remoteAddress,
      remotePort: random(65_536),
    },
    ...(random(10) === 0 && {
      err: { type: 'Error', stack: `Error: no "${pick(random, NAMES)}"\n    at main` },
    }),
    res: {
      statusCode: pick(random, [200, 200, 200, 304, 404]),
      headers: { 'content-length': String(random(50_000)) },
    },
    responseTime: random(90_000) / 100,
    msg: 'request completed',
  });
}

export class Data {
  private readonly folder: string;

  /** `scale` is 1 for a real run. */
  constructor(readonly scale: number) {
    this.folder = join(tmpdir(), `bytestring-bench-1-${scale}`);
    mkdirSync(this.folder, { recursive: true });
  }

  count(full: number): number {
    return Math.ceil(full * this.scale);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  get names(): string {
    return this.file('names', () => [NAMES.join('\n')]);
  }

  /** 10 million `name;12.3` rows. */
  get rows(): string {
    return this.lines('rows', 1e7, shortRow);
  }

  /** 2 million web-log lines. */
  get log(): string {
    return this.lines('log', 2e6, (random) => logLine(random));
  }

  /** The same, with paths as a real site has them. */
  get skewedLog(): string {
    return this.lines('skewed-log', 2e6, (random) => logLine(random, popularPath));
  }

  /** A CSV of 1.5 million orders. Each has a quoted field, and one in ten a line end inside quotes. */
  orders(variant: OrdersVariant): string {
    const cr = variant === 'crlf' ? '\r' : '';
    let id = -1;
    const line = (random: Random): string =>
      (++id === 0 ? ORDERS_HEADER : order(random, id, variant)) + cr;
    return this.lines(`orders-${variant}.csv`, 1.5e6, line);
  }

  /** A CSV of 2 million readings, a few seconds apart. */
  get readings(): string {
    let time = Date.UTC(2026, 0, 1);
    let count = 0;
    const reading = (random: Random): string =>
      `${new Date((time += random(5000))).toISOString()},${shortRow(random).replace(';', ',')}`;
    return this.lines('readings.csv', 2e6, (random) =>
      count++ === 0 ? 'time,place,value' : reading(random),
    );
  }

  /** A CSV of 20 rows. */
  get smallTable(): string {
    const random = seeded(4);
    const row = (id: number): string =>
      `${id},${pick(random, NAMES)},"${pick(random, WORDS)}, Ltd",${random(1e6) / 100}\n`;
    return this.file('small.csv', () => [
      `id,city,company,amount\n${Array.from({ length: 20 }, (_, id) => row(id)).join('')}`,
    ]);
  }

  /** 1.5 million JSON objects, one to a line. */
  get events(): string {
    return this.eventsAs('plain');
  }

  eventsAs(variant: EventsVariant): string {
    return this.lines(`events-${variant}.jsonl`, 1.5e6, (random) => event(random, variant));
  }

  /** Half a million requests, as pino logs them. */
  get requests(): string {
    return this.lines('requests.jsonl', 5e5, request);
  }

  get logfmt(): string {
    return this.lines('logfmt', 1.5e6, (random) => {
      const error = random(10) ? '' : ` err="no \\"${pick(random, WORDS)}\\" here"`;
      return `time=${new Date(moment(random)).toISOString()} level=info msg="request done" path=/${popularPath(random)}${error} ms=${random(900)}`;
    });
  }

  /** A web log with a host in front and a time at the end. */
  get timedLog(): string {
    return this.lines(
      'timed-log',
      1.5e6,
      (random) =>
        `example.org ${logLine(random, popularPath)} rt=${(random(9000) / 1000).toFixed(3)}`,
    );
  }

  /** A file to write to. */
  get scratch(): string {
    return this.file('scratch', () => []);
  }

  get ints(): string {
    return this.lines('ints', 5e6, (random) =>
      String(random(10 ** (1 + random(9))) * (random(4) ? 1 : -1)),
    );
  }

  get decimals(): string {
    return this.lines('decimals', 5e6, (random) => ((random(200_000) - 50_000) / 100).toFixed(2));
  }

  get doubles(): string {
    return this.lines('doubles', 2e6, (random) =>
      ((random(2 ** 26) + random(2 ** 26) / 2 ** 26) / 10 ** random(10)).toPrecision(17),
    );
  }

  /** The rows over and over, to 1 GB. */
  get hugeRows(): string {
    return this.repeatedTo1GB('huge-rows', () => readFileSync(this.rows));
  }

  get hugeLog(): string {
    return this.repeatedTo1GB('huge-log', () => readFileSync(this.log));
  }

  get hugeUtf16(): string {
    return this.repeatedTo1GB('huge-utf16', () =>
      Buffer.from(readFileSync(this.rows, 'utf8'), 'utf16le'),
    );
  }

  lipsum(language: string): Buffer {
    return readFileSync(
      join(process.env.BYTESTRING_DATA!, 'lipsum', `${language}-Lipsum.utf8.txt`),
    );
  }

  private repeatedTo1GB(name: string, content: () => Buffer): string {
    return this.file(name, () => {
      const block = content();
      return Array<Buffer>(Math.round(this.count(1e9) / block.length)).fill(block);
    });
  }

  /** A file of `full` lines, or fewer in a smoke test. */
  lines(name: string, full: number, line: (random: Random) => string): string {
    const total = this.count(full);
    return this.file(name, function* () {
      const random = seeded(2);
      for (let made = 0; made < total; made += 10_000) {
        yield Array.from(
          { length: Math.min(10_000, total - made) },
          () => `${line(random)}\n`,
        ).join('');
      }
    });
  }

  /** The path of a file, which is written if it does not exist yet. */
  file(name: string, pieces: () => Iterable<string | Buffer>): string {
    const path = this.path(name);
    if (existsSync(path)) return path;
    writeFileSync(`${path}.part`, '');
    for (const piece of pieces()) appendFileSync(`${path}.part`, piece);
    renameSync(`${path}.part`, path);
    return path;
  }
}
