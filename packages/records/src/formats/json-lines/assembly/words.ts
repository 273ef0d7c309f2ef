// The words "true", "fals" and "null", as a little-endian load reads them.
export const TRUE = 0x65_75_72_74;
export const FALS = 0x73_6c_61_66;
export const NULL_WORD = 0x6c_6c_75_6e;
