/** Shows a reading over the figure: a guide, a mark on each curve and a card of values. */

import { html, nothing } from "lit";
import { styled } from "../controls/element";
import type { Frame, Spot } from "./frame";
import { colorVariable } from "./layers";
import { legendKey } from "./legend";
import type { Reading } from "./reading";

const MOST_ROWS = 12;

const px = (length: number) => `${length}px`;
const placed = ({ x, y }: Spot) => ({ left: px(x), top: px(y) });

export function spoken({ heading, rows }: Reading): string {
  return [heading, ...rows.map(({ name, value }) => `${name}: ${value}`)].filter(Boolean).join("; ");
}

/** `pointer` is where the reader points; the card keeps clear of it, and of the finger that may be there. */
export function readout(frame: Frame, reading: Reading, pointer: Spot) {
  const { at, heading, rows } = reading;
  const { top, height } = frame.drawn;
  const shown = rows.slice(0, MOST_ROWS);
  const isLow = (at.y ?? pointer.y) > frame.center.y;
  const y = at.y ?? (pointer.y > top + height / 3 ? top : top + height);
  const opensUp = at.y === undefined ? y > top : isLow;
  const guide =
    at.y === undefined
      ? html`<div class="guide" ${styled({ left: px(at.x), top: px(top), height: px(height) })}></div>`
      : at !== pointer
        ? html`<div class="ring" ${styled(placed({ x: at.x, y: at.y }))}></div>`
        : nothing;
  const marks = shown.map(({ spot, layer }) =>
    spot
      ? html`<div class="mark" ${styled({ ...placed(spot), background: `var(${colorVariable(layer?.color)})` })}></div>`
      : nothing,
  );
  if (!heading && rows.length === 0) return guide;
  return html`${guide}${marks}
    <div class="readout ${at.x > frame.center.x ? "leftwards" : ""} ${opensUp ? "upwards" : ""}" ${styled(placed({ x: at.x, y }))}>
      ${heading ? html`<strong>${heading}</strong>` : nothing}
      ${shown.map(({ name, value, layer }) => html`<span>${layer ? legendKey(layer) : nothing}${name}</span><span>${value}</span>`)}
      ${rows.length > shown.length ? html`<span>…</span>` : nothing}
    </div>`;
}
