const BATCH_SIZE = 4096;

/**
 * Builds a string from very many pieces. `+=` would keep a rope node of about 32 bytes for each piece,
 * so the pieces are joined in batches, which copies them into flat strings.
 */
export class StringAccumulator {
  private joined = '';
  private pieces: string[] = [];

  add(piece: string): void {
    if (piece === '' || this.pieces.push(piece) < BATCH_SIZE) return;
    this.joined = this.toString();
    this.pieces = [];
  }

  toString(): string {
    return this.joined + this.pieces.join('');
  }
}
