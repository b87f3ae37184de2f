import type { View } from "../view/view.js";
import type { Header } from "./reader.js";

/** An algorithm that takes an image a few rows at a time, top to bottom, and holds only what it still needs. */
export interface RowStage {
  /** Of its result. */
  readonly header: Header;
  /** The rows at the top that it has no use for. They are not pushed. */
  readonly skip?: number;
  /**
   * Takes the next rows, and gives the rows of the result that they complete, each view valid until the next is asked
   * for. It keeps no reference to `rows`, and gets no more once its result is whole.
   */
  push(rows: View): Iterable<View>;
  close?(): void;
}
