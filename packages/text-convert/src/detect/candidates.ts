// The legacy encodings that can be detected, and what text in each is like.

/** The letters of a language that are not ASCII, in lower case, with the commonest first. */
type Alphabet = string;

/** A range of two-byte codes, how many characters it has, and their share of an ordinary text. */
export type Zone = readonly [first: number, last: number, size: number, share: number];

export interface Candidate {
  readonly label: string;
  /** What `chardet` calls it, and its near twins. */
  readonly chardet?: RegExp;
  /** The bits of evidence that it needs in order to beat windows-1252. */
  readonly handicap: number;
  /** A single-byte encoding has alphabets, and a multi-byte one has zones. */
  readonly alphabets?: readonly Alphabet[];
  readonly zones?: readonly Zone[];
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
/** Tones are combining marks. */
const VIETNAMESE = ['\u0323\u0301\u0300\u0309ôêưđơàâá\u0303óíăúùé'];
const RUSSIAN = 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё';
const UKRAINIAN = 'оаніиветрскдлупмяьзбгчйхцюжєїшщфґ';
const BULGARIAN = 'аеоинтрсвлкдпмзъяугбчцйжщхшфюь';
const SERBIAN = 'аиоенрстјвудкмплзгбчшцњћжхљђфџќѓѕ';
const GREEK = ['αοτεινρσκπμυηλςίόάέδγήωχύθφώβξζψϊΐϋ'];
const HEBREW = ['יוהלמארתבנשעדקחפכםסטצגןזךףץ'];
const ARABIC = ['اليمونرتبةدعسفهكقأحجشطصىخإزضثذغئءظآؤپچگکژ'];
const THAI = ['านรอกเ่ง้มัยลวดีทิสตะบปคหแไพขจืใชุ็ู์โำผถึซศญธณษภฟฐฉฝฮฏๆฎฤ๊๋ฑฒฬฆฌฯ'];

/** The default comes first. Of two that give the same text, the earlier is named. */
export const CANDIDATES: readonly Candidate[] = [
  { label: 'windows-1252', chardet: /-1$|1252/, handicap: 0, alphabets: WESTERN },
  { label: 'macintosh', handicap: 20, alphabets: WESTERN },
  { label: 'cp850', handicap: 20, alphabets: WESTERN },
  { label: 'windows-1250', chardet: /-2$|1250/, handicap: 10, alphabets: CENTRAL },
  { label: 'iso-8859-2', chardet: /-2$|1250/, handicap: 11, alphabets: CENTRAL },
  { label: 'windows-1254', chardet: /-9$|1254/, handicap: 10, alphabets: TURKISH },
  { label: 'windows-1257', chardet: /1257/, handicap: 14, alphabets: BALTIC },
  { label: 'windows-1258', chardet: /1258/, handicap: 20, alphabets: VIETNAMESE },
  {
    label: 'windows-1251',
    chardet: /1251/,
    handicap: 10,
    alphabets: [RUSSIAN, UKRAINIAN, BULGARIAN, SERBIAN],
  },
  { label: 'koi8-r', chardet: /KOI8/, handicap: 13, alphabets: [RUSSIAN] },
  { label: 'koi8-u', chardet: /KOI8/, handicap: 20, alphabets: [RUSSIAN, UKRAINIAN] },
  { label: 'ibm866', handicap: 15, alphabets: [RUSSIAN] },
  { label: 'iso-8859-5', chardet: /-5$/, handicap: 17, alphabets: [RUSSIAN, BULGARIAN] },
  { label: 'windows-1253', chardet: /-7$|1253/, handicap: 13, alphabets: GREEK },
  { label: 'iso-8859-7', chardet: /-7$|1253/, handicap: 14, alphabets: GREEK },
  { label: 'windows-1255', chardet: /8859-8|1255/, handicap: 13, alphabets: HEBREW },
  { label: 'windows-1256', chardet: /1256/, handicap: 13, alphabets: ARABIC },
  { label: 'iso-8859-6', chardet: /-6$/, handicap: 17, alphabets: ARABIC },
  { label: 'windows-874', chardet: /874/, handicap: 14, alphabets: THAI },
  // The zones are punctuation and wide ASCII, any kana, the everyday characters, and rarer ones.
  {
    label: 'shift_jis',
    chardet: /Shift_JIS/,
    handicap: 10,
    zones: [
      [0x8140, 0x829a, 200, 0.1],
      [0x829f, 0x8396, 170, 0.45],
      [0x889f, 0x9872, 2965, 0.43],
      [0xa6, 0xdf, 58, 0.02],
    ],
  },
  {
    label: 'euc-jp',
    chardet: /EUC-JP/,
    handicap: 13,
    zones: [
      [0xa1a1, 0xa3fe, 200, 0.1],
      [0xa4a1, 0xa5f6, 170, 0.45],
      [0xb0a1, 0xcfd3, 2965, 0.43],
    ],
  },
  {
    label: 'gb18030',
    chardet: /GB18030/,
    handicap: 10,
    zones: [
      [0xa1a1, 0xa3fe, 200, 0.1],
      [0xb0a1, 0xd7f9, 3755, 0.86],
      [0xd8a1, 0xf7fe, 3008, 0.02],
    ],
  },
  {
    label: 'big5',
    chardet: /Big5/,
    handicap: 12,
    zones: [
      [0xa140, 0xa343, 200, 0.1],
      [0xa440, 0xc67e, 5401, 0.88],
    ],
  },
  {
    label: 'euc-kr',
    chardet: /EUC-KR/,
    handicap: 10,
    zones: [
      [0xa1a1, 0xa3fe, 200, 0.02],
      [0xb0a1, 0xc8fe, 2350, 0.97],
    ],
  },
];
