/** One row of a batch. */
export interface Entry {
  /** The polynomial as it was written; the whole line where none could be taken from it. */
  readonly text: string;
  /** Why the row cannot be computed. */
  readonly fault?: string;
}

export interface InputLine {
  readonly text: string;
  /** From 1. */
  readonly number: number;
}

export const faulty = ({ text, number }: InputLine, cause: string): Entry => ({
  text,
  fault: `line ${number} ${cause}`,
});
