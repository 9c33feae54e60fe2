/** What lies over the canvas and follows the pointer. It changes without the figure being drawn again. */

import { html, nothing, render } from "lit";
import { styled } from "../controls/element";
import type { Translator } from "../i18n";
import type { Frame, Spot } from "./frame";
import { read, readsColumns } from "./reading";
import { readout, spoken } from "./readout";

/** In pixels, how far outside the plotting area the pointer still reads it. */
const MARGIN = 12;

export class Overlay {
  readonly element = Object.assign(document.createElement("div"), { className: "overlay", ariaHidden: "true" });
  cursor: Spot | undefined;
  byKey = false;
  box: [Spot, Spot] | undefined;

  /** Returns the reading in words. */
  show(frame: Frame | undefined, t: Translator): string {
    const cursor = this.cursor && frame?.contains(this.cursor, MARGIN) ? frame.nearestInside(this.cursor) : undefined;
    const reading = frame && cursor && read(frame, cursor, t);
    const needsMark = frame && cursor && this.byKey && !readsColumns(frame);
    render(
      html`${reading ? readout(frame, reading, cursor) : nothing}
        ${needsMark ? html`<div class="cursor" ${styled({ left: `${cursor.x}px`, top: `${cursor.y}px` })}></div>` : nothing}
        ${this.box ? boxTemplate(this.box) : nothing}`,
      this.element,
    );
    if (reading) this.#keepCardInside();
    return reading ? spoken(reading) : "";
  }

  #keepCardInside(): void {
    const card = this.element.querySelector<HTMLElement>(".readout");
    if (!card) return;
    card.style.removeProperty("--nudge");
    const [inner, outer] = [card.getBoundingClientRect(), this.element.getBoundingClientRect()];
    card.style.setProperty(
      "--nudge",
      `${Math.max(0, outer.left - inner.left) - Math.max(0, inner.right - outer.right)}px`,
    );
  }
}

function boxTemplate([a, b]: [Spot, Spot]) {
  const [left, top] = [`${Math.min(a.x, b.x)}px`, `${Math.min(a.y, b.y)}px`];
  const [width, height] = [`${Math.abs(a.x - b.x)}px`, `${Math.abs(a.y - b.y)}px`];
  return html`<div class="box" ${styled({ left, top, width, height })}></div>`;
}
