export interface ConvertOptions {
  readonly from?: string;
  readonly to?: string;
  readonly newline: 'keep' | 'lf' | 'crlf' | 'cr';
  readonly bom?: 'keep' | 'add' | 'strip';
  readonly onError: 'fail' | 'replace' | 'ignore';
  readonly output?: string;
  readonly inPlace?: boolean;
}
