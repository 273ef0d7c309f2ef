/**
 * The characters that windows-1252 has at 0x80 to 0x9F. Elsewhere it equals Latin-1. Node 20's
 * `TextDecoder` gets these wrong, so it cannot stand in.
 */
export const WINDOWS_1252_HIGH: string = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
