/** Between pixels and data in a figure as it was drawn. */

import type { Figure, Range, Viewport } from "./spec";

/** In CSS pixels from the canvas's top left corner. */
export interface Spot {
  x: number;
  y: number;
}

/** What crates/plot answers: the ranges, and the plotting area in pixels. */
export interface Drawn extends Viewport {
  left: number;
  top: number;
  width: number;
  height: number;
}

export class Scale {
  private readonly low: number;
  private readonly span: number;

  /** The range starts at the pixel `start` and runs for `length`, which is negative upwards. */
  constructor(
    readonly range: Range,
    readonly log: boolean,
    private readonly start: number,
    private readonly length: number,
  ) {
    this.low = this.straightened(range[0]);
    this.span = this.straightened(range[1]) - this.low;
  }

  /** Quartered, so that no difference overflows. */
  private straightened(value: number): number {
    return this.log ? Math.log10(value) : value / 4;
  }

  pixel(value: number): number {
    return this.start + ((this.straightened(value) - this.low) / this.span) * this.length;
  }

  value(pixel: number): number {
    const straight = this.low + ((pixel - this.start) / this.length) * this.span;
    const value = this.log ? Math.max(10 ** straight, Number.MIN_VALUE) : straight * 4;
    return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value));
  }

  /** The significant digits that tell this value from the one a pixel away. */
  digits(value: number): number {
    const step = Math.abs(this.value(this.pixel(value) + 1) - value);
    return Math.max(1, Math.min(15, Math.ceil(Math.log10(Math.abs(value) / step)) || 1));
  }
}

export class Frame {
  readonly x: Scale;
  readonly y: Scale;

  constructor(
    readonly drawn: Drawn,
    readonly figure: Figure,
  ) {
    this.x = new Scale(drawn.x, Boolean(figure.x.log), drawn.left, drawn.width);
    this.y = new Scale(drawn.y, Boolean(figure.y.log), drawn.top + drawn.height, -drawn.height);
  }

  get center(): Spot {
    const { left, top, width, height } = this.drawn;
    return { x: left + width / 2, y: top + height / 2 };
  }

  spot(x: number, y: number): Spot {
    return { x: this.x.pixel(x), y: this.y.pixel(y) };
  }

  contains({ x, y }: Spot, margin = 0.5): boolean {
    const { left, top, width, height } = this.drawn;
    return x >= left - margin && x <= left + width + margin && y >= top - margin && y <= top + height + margin;
  }

  nearestInside({ x, y }: Spot): Spot {
    const { left, top, width, height } = this.drawn;
    return { x: Math.max(left, Math.min(left + width, x)), y: Math.max(top, Math.min(top + height, y)) };
  }

  /** The ranges after the picture is magnified about `from`, and that spot is moved to `to`. */
  moved(from: Spot, to: Spot, magnification = 1): Viewport {
    const { left, top, width, height } = this.drawn;
    const source = (x: number, y: number) => ({
      x: from.x + (x - to.x) / magnification,
      y: from.y + (y - to.y) / magnification,
    });
    return this.between(source(left, top), source(left + width, top + height));
  }

  /** The ranges of the box with these opposite corners. */
  between(a: Spot, b: Spot): Viewport {
    const x: Range = [this.x.value(Math.min(a.x, b.x)), this.x.value(Math.max(a.x, b.x))];
    const y: Range = [this.y.value(Math.max(a.y, b.y)), this.y.value(Math.min(a.y, b.y))];
    return { x, y: this.figure.zoom === "x" ? this.drawn.y : y };
  }
}
