// The flavours of a type have the same names. Each exception is here, with its reason.
import { expect, it } from 'vitest';

const namesIn = async (entry) => Object.keys(await import(`@bytestring/${entry}`));

const OWN_TYPE = 'It is the type of the flavour, or its test.';
const SHARED = 'One error type serves all flavours.';
const LITERAL = 'What is written out is strict. Convert the result.';
const FINDER = 'Its methods take strict bytes.';
const CHUNKS = 'Only a lazy value has chunks.';
const CONVERSION = 'It converts to or from this flavour.';
const ENDLESS = 'Only a lazy value can be endless, or has a length that costs time.';
const WHOLE = 'It needs all the bytes at once, so use toStrict.';
const BOUNDED = 'The bound is for a strict buffer. Use take and unfoldr.';
const TEXT = 'It has a meaning only for characters.';
const AS_BYTES = 'It has nothing to do with characters, and works on the same values.';
const FOR_KEYS =
  'Short values are for keeping, and have only what the original has. Use fromShort.';

/** For two entries: the names that only the first has, and those that only the second has. */
const DIFFERENCES = [
  [
    'bytes-core',
    'bytes-lazy',
    {
      [OWN_TYPE]: 'ByteString isByteString',
      [SHARED]: 'ByteStringError isByteStringError',
      [LITERAL]: 'ascii from hex latin1 readShown utf8',
      [FINDER]: 'Finder',
      [WHOLE]: 'sort toStringLossy',
      [BOUNDED]: 'unfoldrN',
    },
    {
      [OWN_TYPE]: 'LazyByteString isLazyByteString',
      [CHUNKS]: 'cache foldlChunks foldrChunks fromChunks toChunks unconsChunk unfoldChunks',
      [CONVERSION]: 'collect fromShort fromStrict toReadableStream toShort toStrict',
      [ENDLESS]: 'compareLength cycle iterate repeat',
    },
  ],
  [
    'bytes-core',
    'bytes-core/short',
    {
      [OWN_TYPE]: 'ByteString isByteString',
      [SHARED]: 'ByteStringError isByteStringError',
      [LITERAL]: 'ascii from hex latin1 readShown utf8',
      [FINDER]: 'Finder',
      'A short value never shares memory.': 'copy',
      [FOR_KEYS]: `chunksOf concatMap findLastIndex group groupBy hash indexOfAny inits intersperse
        isAscii mapAccumL mapAccumR maximum minimum packZipWith replace replaceAll scanl scanl1 scanr
        scanr1 show slice sort splitOn splitOnce tails toStringLossy transpose unzip zip zipWith`,
    },
    { [OWN_TYPE]: 'ShortByteString isShortByteString', [CONVERSION]: 'fromKey fromShort toShort' },
  ],
  [
    'bytes-core',
    'char8',
    {
      [SHARED]: 'ByteStringError isByteStringError',
      [AS_BYTES]: 'Finder ascii from hash hex latin1 readShown show toStringLossy utf8',
    },
    {
      [TEXT]: `countWords equalsIgnoreCase isAlpha isAlphaNum isControl isDigit isHexDigit isLower
        isPrint isPunctuation isSpace isUpper lines packLossy strip stripEnd stripStart toLower toUpper
        tryPack unlines unwords words`,
    },
  ],
  [
    'char8',
    'char8/lazy',
    { [OWN_TYPE]: 'ByteString isByteString', [WHOLE]: 'sort', [BOUNDED]: 'unfoldrN' },
    {
      [OWN_TYPE]: 'LazyByteString isLazyByteString',
      [CHUNKS]: 'cache fromChunks toChunks',
      [CONVERSION]: 'fromStrict toStrict',
      [ENDLESS]: 'compareLength cycle iterate repeat',
    },
  ],
  ['bytes-core/partial', 'bytes-lazy/partial', {}, {}],
  [
    'numeric-read',
    'numeric-read/lazy',
    {
      'It writes a number, which is short.': 'asHexadecimal packDecimal packHexadecimal packOctal',
      'It is a fast path for a line or a field in memory.':
        'Scanner readDoubles readInts toDouble toInt',
    },
    {},
  ],
];

const listed = (reasons) =>
  Object.values(reasons)
    .flatMap((names) => names.split(/\s+/))
    .sort();

it.each(DIFFERENCES)('%s and %s differ only for a reason', async (a, b, onlyInA, onlyInB) => {
  const [first, second] = await Promise.all([a, b].map(namesIn));
  const only = (names, others) => names.filter((name) => !others.includes(name)).sort();
  expect([only(first, second), only(second, first)]).toEqual([onlyInA, onlyInB].map(listed));
});
