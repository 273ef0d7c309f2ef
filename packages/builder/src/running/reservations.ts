/** The state of one reservation. */
export interface Slot {
  /** The length of the output up to the end of the reserved space. */
  readonly end: number;
  state: 'unfilled' | 'filled' | 'discarded';
}

/** The reservations of a writer, in the order of the output. The last one is always unfilled. */
export class Reservations {
  private readonly slots: Slot[] = [];

  add(end: number): Slot {
    const slot: Slot = { end, state: 'unfilled' };
    this.slots.push(slot);
    return slot;
  }

  get isEmpty(): boolean {
    return this.slots.length === 0;
  }

  /** Returns whether a reservation after the first `length` bytes is unfilled. */
  hasUnfilledAfter(length: number): boolean {
    return (this.slots.at(-1)?.end ?? 0) > length;
  }

  markFilled(slot: Slot): void {
    slot.state = 'filled';
    this.dropFilled();
  }

  /** Discards the unfilled reservations after the first `length` bytes. */
  discardAfter(length: number): void {
    while (this.hasUnfilledAfter(length)) {
      this.slots.pop()!.state = 'discarded';
      this.dropFilled();
    }
  }

  private dropFilled(): void {
    while (this.slots.at(-1)?.state === 'filled') this.slots.pop();
  }
}
