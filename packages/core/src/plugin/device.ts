/** A source of bytes. Calls never overlap. */
export interface InputDevice {
  /** Fills the start of `into` and says how many bytes it took: possibly fewer than fit, and 0 only at the end. */
  read(into: Uint8Array): Promise<number>;
  /** Moves to a position counted from the start of the file. Past the end, reads give 0. */
  seek?(position: number): Promise<void>;
  /** The length of the file, if it is known. */
  readonly size?: number;
  /** What errors call it. */
  readonly name?: string;
}

/** A sink for bytes. Calls never overlap. */
export interface OutputDevice {
  /** Takes all of `bytes`. The caller may reuse them once the promise settles. */
  write(bytes: Uint8Array): Promise<void>;
  /** Moves to a position counted from the start of the file. Past the end, the next write leaves a gap of zeros. */
  seek?(position: number): Promise<void>;
  flush(): Promise<void>;
  readonly name?: string;
}
