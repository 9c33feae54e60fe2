/**
 * A figure as plain data. Views build one and hand it to `<lince-figure>`; nothing else draws.
 *
 * Positions are in data units, sizes in CSS pixels at normal scale, and all text is plain and already translated.
 * A NaN or infinite value is never drawn: it splits a line and drops a point.
 */

export type Numbers = Float64Array | readonly number[];
export type Range = readonly [min: number, max: number];

/** A series index (`--s0`…`--s7`, repeating), or the CSS variable of that name. */
export type Color = number | "ink" | "muted" | "grid" | "paper" | "accent" | "good" | "bad";
export type Dash = "solid" | "dashed" | "dotted" | "dash-dot";
export type Shape = "circle" | "square" | "diamond" | "triangle" | "triangle-down" | "cross" | "plus" | "star";
export type Fill = "filled" | "hollow" | "half";

export interface Axis {
  label?: string;
  unit?: string;
  /** Fixes the range. A null end, or no range at all, fits the data. */
  range?: readonly [min: number | null, max: number | null];
  /** Values that a fitted range must reach, such as `[0]`. */
  include?: readonly number[];
  /** Values at or below zero are then left out. */
  log?: boolean;
  /** Ticks at whole numbers only. */
  integer?: boolean;
  /** Ticks as percentages: 0.25 reads 25 %. */
  percent?: boolean;
  /** Ticks of your own, as for the names of bars. */
  ticks?: readonly { at: number; label: string }[];
  /** No line, ticks, grid or label. */
  hidden?: boolean;
  /** Whether ticks extend across the figure as faint lines. The default is true. */
  grid?: boolean;
}

interface Common {
  /** Names the layer in the legend, the readout and the table. Layers with one label toggle together. */
  label?: string;
  /** Stands for the layer in `hidden` and in events; the default is the label. Layers with one id toggle together. */
  id?: string;
  /** The default is `ink`. */
  color?: Color;
  opacity?: number;
  /** False keeps a labelled layer out of the legend. */
  legend?: boolean;
  /** False keeps a labelled layer out of the readout, the table and the summary. */
  values?: boolean;
  /** Whether a fitted range covers this layer. The default is true, except for rules, spans, text and arrows. */
  fit?: boolean;
}

interface Stroke {
  width?: number;
  dash?: Dash;
}

interface Points {
  x: Numbers;
  y: Numbers;
}

export interface LineLayer extends Common, Stroke, Points {
  type: "line";
  /** Holds each value until the next x. */
  step?: boolean;
  /** So many arrowheads, spread along the visible part, pointing the way the points run. */
  arrows?: number;
  /** Also marks each point with a dot of this radius, while they are far enough apart to tell: for recurrences. */
  dots?: number;
  /** A short name written at the line's end, so that colour is not the only cue. The default is a short label. */
  tag?: string;
}

/** Dots, markers and graph nodes. Thousands are fine; for hundreds of thousands use `density`. */
export interface PointsLayer extends Common, Points {
  type: "points";
  shape?: Shape;
  fill?: Fill;
  /** The radius. The default is 3.5. */
  size?: number;
  /** A radius for each point. */
  sizes?: Numbers;
  /** A series index for each point. Use one layer for each state instead where the states need shapes or a legend. */
  colors?: Numbers;
  /** What the readout and the table call each point. */
  names?: readonly string[];
}

export interface BandLayer extends Common {
  type: "band";
  x: Numbers;
  low: Numbers;
  high: Numbers;
}

/** Bars centred on x, rising from zero. */
export interface BarsLayer extends Common, Points {
  type: "bars";
  /** In data units; the default is the least distance between two bars, as in a histogram. */
  barWidth?: number;
}

/** Separate strokes from (x, y) to (x2, y2): graph edges, nullclines, residuals, error bars, eigenvectors. */
export interface SegmentsLayer extends Common, Stroke, Points {
  type: "segments";
  x2: Numbers;
  y2: Numbers;
  /** An arrowhead at (x2, y2). */
  head?: boolean;
}

/** A direction field: arrows of one length on screen, centred on (x, y), pointing along (dx, dy) in data units. */
export interface ArrowsLayer extends Common, Points {
  type: "arrows";
  dx: Numbers;
  dy: Numbers;
  /** The default is 14. */
  length?: number;
  width?: number;
}

/** Lines right across the figure: vertical at each `x`, horizontal at each `y`. */
export interface RuleLayer extends Common, Stroke {
  type: "rule";
  x?: number | Numbers;
  y?: number | Numbers;
  /** Written beside the first visible one. */
  text?: string;
}

/** A shaded rectangle. A missing range or an infinite end reaches the frame. */
export interface SpanLayer extends Common {
  type: "span";
  x?: Range;
  y?: Range;
  text?: string;
}

/** A shaded polygon. */
export interface RegionLayer extends Common, Points {
  type: "region";
}

export interface TextLayer extends Common {
  type: "text";
  x: number;
  y: number;
  text: string;
  /** Where the text sits in relation to the point. The default is `center`. */
  place?: "center" | "above" | "below" | "left" | "right";
  /** A multiple of the usual size. */
  size?: number;
}

/** A grid of coloured cells with a colour bar. A NaN cell stays blank. */
export interface HeatmapLayer extends Common {
  type: "heatmap";
  /** The centres of the first and last columns, and of the first and last rows, evenly spaced on the axis's scale. */
  x: Range;
  y: Range;
  columns: number;
  /** Row by row, from the first y. */
  z: Numbers;
  /** The colour bar's range; the default fits the values. */
  range?: Range;
  /** Makes the colours diverge from this value, as for R₀ = 1. */
  center?: number;
  /** Blends between cells, for a field that is continuous. */
  smooth?: boolean;
}

/** Up to millions of points as one image, darker where they crowd: orbit diagrams. */
export interface DensityLayer extends Common, Points {
  type: "density";
}

export type Layer =
  | LineLayer
  | PointsLayer
  | BandLayer
  | BarsLayer
  | SegmentsLayer
  | ArrowsLayer
  | RuleLayer
  | SpanLayer
  | RegionLayer
  | TextLayer
  | HeatmapLayer
  | DensityLayer;

export interface Figure {
  /** The accessible name, and the heading and file name of an export. It is not drawn on screen. */
  title?: string;
  /** Written under an export: the parameter values. The default is the element's `caption`. */
  caption?: string;
  /** What the figure shows, for those who can't see it. Each labelled layer's extent is added to it. */
  summary?: string;
  x: Axis;
  y: Axis;
  /** One unit is as long on both axes; a range widens to make it so. */
  equalAspect?: boolean;
  /** Drawn in order, the last on top. */
  layers: readonly Layer[];
  /**
   * What the pointer reads: every labelled layer at one `x` (the default), the `nearest` labelled point or else the
   * coordinates (phase planes, graphs, heat maps), or nothing.
   */
  readout?: "x" | "nearest" | "none";
  /** Which axes zoom and pan. The default is `xy`. With `x`, a fitted y range follows the visible data. */
  zoom?: "xy" | "x" | "none";
}

/** The part of the plane in view. */
export interface Viewport {
  x: Range;
  y: Range;
}

/** A place in a figure. `layer` (its id) and `index` name the point there, if one of a labelled or id'd layer is near. */
export interface Pick {
  x: number;
  y: number;
  layer?: string;
  index?: number;
}

/** The events of `<lince-figure>`, all `CustomEvent`s that bubble but stay inside their shadow root. */
export interface FigureEvents {
  /** The reader zoomed or panned (at most once a frame), or reset (null). */
  "figure-zoom": Viewport | null;
  /** A click, a tap, or Enter at the keyboard cursor. */
  "figure-pick": Pick;
  /** With `drag-points`: a drag that began on a point, in place of a pan. `from` is where it began. */
  "figure-drag": Pick & { from: Pick; done: boolean };
  /** The reader toggled a legend entry; the ids now hidden. */
  "figure-toggle": string[];
  /** After each drawing. */
  "figure-drawn": null;
}

/**
 * `<lince-figure .figure=${figure}>`. It is a block that fills the height it is given, with legend and tools inside
 * that height; the default is 22rem. Children with `slot="tools"` join its own buttons (zoom, table, export).
 * It inherits the palette. Type and lines grow with the font size, and further by `--figure-scale`.
 */
export interface FigureElement extends HTMLElement {
  /** Set a new object to redraw. The reader's zoom stays until the title or an axis's label or scale changes. */
  figure: Figure | undefined;
  /** The reader's zoom, or null for the figure's own ranges. */
  viewport: Viewport | null;
  /** The ids of the layers switched off. */
  hiddenLayers: readonly string[];
  /** The caption of exports, where the figure has none. */
  caption: string;
  /** Attribute `plain`: only the picture, with no legend, tools or interaction, as on a gallery card. */
  plain: boolean;
  /** Attribute `pickable`: shows that a click does something. */
  pickable: boolean;
  /** Attribute `drag-points`: dragging from a point sends `figure-drag`. */
  dragPoints: boolean;
  /** The ranges last drawn, and the size of the plotting area in CSS pixels. */
  readonly drawn: (Viewport & { width: number; height: number }) | undefined;
  /** Complete with title, legend and caption, in light colours. */
  toSvg(): Promise<string>;
  toPng(): Promise<Blob>;
}
