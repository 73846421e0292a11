/** Shows what is going on, on standard error. */
export interface Display {
  /** A line that stays. */
  log(text: string): void;
  /** How far the whole job is. */
  status(text: string): void;
  transfer(key: string, name: string, bytes: number, total: number | undefined): void;
  endTransfer(key: string): void;
  stop(): void;
}
