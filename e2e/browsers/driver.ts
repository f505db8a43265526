export interface Point {
  readonly x: number;
  readonly y: number;
}

/** What the tests need of a browser with empty storage. Input is the browser's own, and not made up by a script. */
export interface Driver {
  goto(address: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** Sets the size of the page, without the window's frame. */
  resize(width: number, height: number): Promise<void>;
  evaluate<Result>(expression: string): Promise<Result>;
  /** Presses the mouse at the first point, and releases it at the last. */
  press(path: readonly Point[]): Promise<void>;
  /** A newline is the Enter key. */
  type(text: string): Promise<void>;
  chooseFile(selector: string, path: string): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}

export interface Engine {
  open(): Promise<Driver>;
  close(): Promise<void>;
}
