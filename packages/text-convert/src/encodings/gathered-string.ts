const BATCH = 4096;

/**
 * A string made of very many pieces. `+=` would keep a node of some 32 bytes for each of them, so
 * they are joined in batches, which copies them.
 */
export class GatheredString {
  private joined = '';
  private pieces: string[] = [];

  add(piece: string): void {
    if (piece === '' || this.pieces.push(piece) < BATCH) return;
    this.joined = this.toString();
    this.pieces = [];
  }

  toString(): string {
    return this.joined + this.pieces.join('');
  }
}
