// The jobs that the manual shows, by section and id, with titles that need no context.
export const PUBLISHED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  library: {
    'records/csv': 'Sum by key, from two of the nine columns of a CSV',
    'records/all': 'Read all nine columns as typed objects',
    'records/stream': 'Read a CSV of nine typed columns from a Node stream',
    'records/small-entry': 'Read all nine columns with the small `/csv` entry',
    'records/plain': 'Read all nine columns as strings, without WebAssembly',
    'tables/small': '`parseCsv` on 50,000 texts of 20 rows with one header',
    'records/write': 'Write 5 million records as CSV',
    'records/rows': 'Sum by key, from 10 million short rows',
    'logs/requests': "Sum the response times by URL, from pino's JSON Lines",
    'records/log': 'Sum the bytes by path, from an access log',
    'programs/grep': 'Write the log lines that contain a text',
    'programs/json': '`JSON.parse` each line',
  },
  protocols: {
    'protocols/redis': 'Parse Redis replies with `forEachFrame`',
    'protocols/decode': 'Decode protobuf with a `Cursor`',
    'protocols/encode': 'Encode protobuf with a `ByteWriter`',
    'protocols/msgpack': 'Decode MessagePack with a `Cursor`',
    'protocols/lazy': 'Filter and rewrite a log as lazy bytes',
  },
  command: {
    'stats/csv': '`stats` by one key, on the CSV of nine columns',
    'stats/months': '`stats` with three figures by month and key',
    'stats/array': '`stats` on one JSON array',
    'stats/rotated': '`stats` on 20 gzipped access logs',
    'keys/1000000': '`stats` on a million keys, printing the top ten',
    'stats/all-groups': '`stats` on a million keys, printing them all',
    'stats/files': '`stats` on 1,000 small files',
    'tables/start-up': '`stats` on one file of 20 rows',
    'conversions/columns': '`select` of three columns, from CSV to CSV',
    'conversions/to-json': '`select` of all columns, from CSV to JSON Lines',
    'conversions/from-json': '`select` with a filter, from JSON Lines to CSV',
  },
};

/** The jobs of the README and the chart. */
export const HEADLINES = [
  'records/stream',
  'records/csv',
  'logs/requests',
  'stats/csv',
  'stats/all-groups',
  'conversions/to-json',
];
