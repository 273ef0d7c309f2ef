// The legacy encodings that can be detected, with a model of typical text in each.

/** The non-ASCII letters of a language, in lower case, with the most common first. */
type Alphabet = string;

/** A range of character codes, the number of characters in it, and their share of typical text. */
export type CodeRange = readonly [first: number, last: number, size: number, share: number];

export interface Candidate {
  readonly label: string;
  /** Matches `chardet`'s names for this encoding and for nearly identical ones. */
  readonly chardet?: RegExp;
  /** A cost in bits that is added to its score: the evidence that it needs in order to beat windows-1252. */
  readonly penalty: number;
  /** A single-byte encoding has `alphabets`, and a multi-byte encoding has `codeRanges`. */
  readonly alphabets?: readonly Alphabet[];
  readonly codeRanges?: readonly CodeRange[];
}

const WESTERN = [
  'éáíóüäöèãñçúàåøêôâßæëîïõòìûùœšžýðþÿ', // Names from anywhere
  'éèàêçôîâùûëïœ', // French
  'üäöß', // German
  'óíáéñúü', // Spanish
  'ãçáéíóêõúâôà', // Portuguese
  'àèùòìé', // Italian
  'ëéïèöü', // Dutch
  'éóàíèòçúïü', // Catalan
  'äöåé', // Swedish and Finnish
  'åøæé', // Danish and Norwegian
  'äõüöšž', // Estonian
  'áðíóæöúþéý', // Icelandic
];
const CENTRAL = [
  'áéíółšžčöüąęřěýśżńúäôâçőăşţćűůľňťďź', // Names from anywhere
  'łęąóżśćńź', // Polish
  'íáěéřýžčšůúňťďó', // Czech
  'áíýčžéšúľťôňóäďĺŕ', // Slovak
  'áéóöőíüúű', // Hungarian
  'ăţşîâ', // Romanian
  'čšžćđ', // Croatian and Slovene
];
const TURKISH = ['ıüşçğöİâî'];
const BALTIC = ['šėįųžąūčę', 'āēīšūņļžķģč']; // Lithuanian and Latvian
/** Vietnamese tones are encoded as combining marks. */
const VIETNAMESE = ['\u0323\u0301\u0300\u0309ôêưđơàâá\u0303óíăúùé'];
const RUSSIAN = 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё';
const UKRAINIAN = 'оаніиветрскдлупмяьзбгчйхцюжєїшщфґ';
const BULGARIAN = 'аеоинтрсвлкдпмзъяугбчцйжщхшфюь';
const SERBIAN = 'аиоенрстјвудкмплзгбчшцњћжхљђфџќѓѕ';
const GREEK = ['αοτεινρσκπμυηλςίόάέδγήωχύθφώβξζψϊΐϋ'];
const HEBREW = ['יוהלמארתבנשעדקחפכםסטצגןזךףץ'];
const ARABIC = ['اليمونرتبةدعسفهكقأحجشطصىخإزضثذغئءظآؤپچگکژ'];
const THAI = ['านรอกเ่ง้มัยลวดีทิสตะบปคหแไพขจืใชุ็ู์โำผถึซศญธณษภฟฐฉฝฮฏๆฎฤ๊๋ฑฒฬฆฌฯ'];

/**
 * The default comes first. If two encodings decode a sample to the same text, the earlier one is
 * reported.
 */
export const CANDIDATES: readonly Candidate[] = [
  { label: 'windows-1252', chardet: /-1$|1252/, penalty: 0, alphabets: WESTERN },
  { label: 'macintosh', penalty: 20, alphabets: WESTERN },
  { label: 'cp850', penalty: 20, alphabets: WESTERN },
  { label: 'windows-1250', chardet: /-2$|1250/, penalty: 10, alphabets: CENTRAL },
  { label: 'iso-8859-2', chardet: /-2$|1250/, penalty: 11, alphabets: CENTRAL },
  { label: 'windows-1254', chardet: /-9$|1254/, penalty: 10, alphabets: TURKISH },
  { label: 'windows-1257', chardet: /1257/, penalty: 14, alphabets: BALTIC },
  { label: 'windows-1258', chardet: /1258/, penalty: 20, alphabets: VIETNAMESE },
  {
    label: 'windows-1251',
    chardet: /1251/,
    penalty: 10,
    alphabets: [RUSSIAN, UKRAINIAN, BULGARIAN, SERBIAN],
  },
  { label: 'koi8-r', chardet: /KOI8/, penalty: 13, alphabets: [RUSSIAN] },
  { label: 'koi8-u', chardet: /KOI8/, penalty: 20, alphabets: [RUSSIAN, UKRAINIAN] },
  { label: 'ibm866', penalty: 15, alphabets: [RUSSIAN] },
  { label: 'iso-8859-5', chardet: /-5$/, penalty: 17, alphabets: [RUSSIAN, BULGARIAN] },
  { label: 'windows-1253', chardet: /-7$|1253/, penalty: 13, alphabets: GREEK },
  { label: 'iso-8859-7', chardet: /-7$|1253/, penalty: 14, alphabets: GREEK },
  { label: 'windows-1255', chardet: /8859-8|1255/, penalty: 13, alphabets: HEBREW },
  { label: 'windows-1256', chardet: /1256/, penalty: 13, alphabets: ARABIC },
  { label: 'iso-8859-6', chardet: /-6$/, penalty: 17, alphabets: ARABIC },
  { label: 'windows-874', chardet: /874/, penalty: 14, alphabets: THAI },
  // The code ranges are punctuation and full-width ASCII, kana (if any), common characters, and rarer
  // ones.
  {
    label: 'shift_jis',
    chardet: /Shift_JIS/,
    penalty: 10,
    codeRanges: [
      [0x8140, 0x829a, 200, 0.1],
      [0x829f, 0x8396, 170, 0.45],
      [0x889f, 0x9872, 2965, 0.43],
      [0xa6, 0xdf, 58, 0.02],
    ],
  },
  {
    label: 'euc-jp',
    chardet: /EUC-JP/,
    penalty: 13,
    codeRanges: [
      [0xa1a1, 0xa3fe, 200, 0.1],
      [0xa4a1, 0xa5f6, 170, 0.45],
      [0xb0a1, 0xcfd3, 2965, 0.43],
    ],
  },
  {
    label: 'gb18030',
    chardet: /GB18030/,
    penalty: 10,
    codeRanges: [
      [0xa1a1, 0xa3fe, 200, 0.1],
      [0xb0a1, 0xd7f9, 3755, 0.86],
      [0xd8a1, 0xf7fe, 3008, 0.02],
    ],
  },
  {
    label: 'big5',
    chardet: /Big5/,
    penalty: 12,
    codeRanges: [
      [0xa140, 0xa343, 200, 0.1],
      [0xa440, 0xc67e, 5401, 0.88],
    ],
  },
  {
    label: 'euc-kr',
    chardet: /EUC-KR/,
    penalty: 10,
    codeRanges: [
      [0xa1a1, 0xa3fe, 200, 0.02],
      [0xb0a1, 0xc8fe, 2350, 0.97],
    ],
  },
];
