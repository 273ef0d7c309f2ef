/** Maps the lines of some output to those of its file. It stores only the places where their difference changes. */
export class LineMap {
  private lines = 0;
  private readonly starts = [1];
  private readonly differences = [0];

  /** Adds a line of output. */
  add(lineInFile: number): void {
    const difference = lineInFile - ++this.lines;
    if (difference === this.differences.at(-1)) return;
    this.starts.push(this.lines);
    this.differences.push(difference);
  }

  lineInFile(line: number): number {
    let low = 0;
    for (let high = this.starts.length; low + 1 < high;) {
      const middle = (low + high) >> 1;
      if (this.starts[middle]! <= line) low = middle;
      else high = middle;
    }
    return line + this.differences[low]!;
  }
}
