export interface Axis {
  readonly label: string;
  /** A logarithmic axis leaves out the points that are not positive on it. */
  readonly logarithmic?: boolean;
}

export interface Point {
  readonly x: number;
  readonly y: number;
  /** The spread or enclosure of y, drawn as a band along a line and as a bar otherwise. */
  readonly low?: number;
  readonly high?: number;
}

export interface Series {
  /** Its entry in the legend. */
  readonly name: string;
  readonly points: readonly Point[];
  /** The default is "both": a line with a symbol at each point. */
  readonly style?: "both" | "line" | "dashed" | "points";
}

export interface Chart {
  readonly title: string;
  readonly subtitle?: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** Labelled vertical lines. */
  readonly markers?: readonly { readonly x: number; readonly label: string }[];
}
