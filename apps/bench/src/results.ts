export interface Row {
  readonly id: string;
  readonly title: string;
  readonly peer: string;
  /** Which of several peers was fastest. */
  readonly fastest: string;
  readonly target?: number | undefined;
  /** The peer's time over ours: the median of the rounds. */
  readonly ratio: number;
  readonly milliseconds: number;
  readonly peakBytes?: number | undefined;
  readonly peerPeakBytes?: number | undefined;
}

export interface Results {
  readonly node: string;
  readonly machine: string;
  readonly haskell?: string | undefined;
  readonly rows: readonly Row[];
}

export const RESULTS = new URL('../results/', import.meta.url);

export const missed = ({ ratio, target }: Row): boolean => target !== undefined && ratio < target;
export const times = (ratio: number): string =>
  `${ratio.toFixed(ratio < 2 ? 2 : ratio < 10 ? 1 : 0)}×`;
export const megabytes = (bytes: number | undefined): string =>
  bytes === undefined ? '' : `${Math.round(bytes / 1e6)} MB`;
