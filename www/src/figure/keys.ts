/** The keyboard on a figure. */

import type { Frame, Spot } from "./frame";
import type { Stage } from "./pointer";
import { pickAt, readableColumns, readsColumns } from "./reading";

export const ZOOM_STEP = 2;
/** As fractions of the plotting area. */
const CURSOR_STEP = 1 / 50;
const PAN_STEP = 1 / 8;

const ARROWS: Record<string, [right: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The first x with a value that lies at least `least` pixels further on, or else the furthest. */
function nextColumn(frame: Frame, from: number, direction: number, least: number): number {
  let [next, furthest] = [Number.POSITIVE_INFINITY, 0];
  for (const column of readableColumns(frame)) {
    for (const value of column) {
      const x = frame.x.pixel(value);
      if (!frame.contains({ x, y: frame.center.y })) continue;
      const ahead = (x - from) * direction;
      furthest = Math.max(furthest, ahead);
      if (ahead >= least) next = Math.min(next, ahead);
    }
  }
  return from + direction * Math.min(next, furthest);
}

/** The marker after or before the cursor, from left to right and round again. */
function nextMarker(frame: Frame, cursor: Spot | undefined, direction: number): Spot | undefined {
  const order = (a: Spot, b: Spot) => direction * (a.x - b.x || a.y - b.y);
  const spots = frame.figure.layers
    .flatMap((layer) => (layer.type === "points" ? Array.from(layer.x, (x, i) => frame.spot(x, layer.y[i] ?? 0)) : []))
    .filter((spot) => frame.contains(spot))
    .sort(order);
  return spots.find((spot) => cursor && order(spot, cursor) > 0) ?? spots[0];
}

function movedCursor(frame: Frame, cursor: Spot | undefined, key: string): Spot | undefined {
  const { left, width, height } = frame.drawn;
  const { x, y } = cursor ?? frame.center;
  const arrow = ARROWS[key];
  if (key === "," || key === ".") return nextMarker(frame, cursor, key === "." ? 1 : -1);
  if (!readsColumns(frame)) {
    const step = cursor ? CURSOR_STEP : 0;
    return arrow && frame.nearestInside({ x: x + arrow[0] * width * step, y: y + arrow[1] * height * step });
  }
  if (key === "End") return { x: nextColumn(frame, left + width + 1, -1, 0), y };
  if (key === "Home" || (arrow && !cursor)) return { x: nextColumn(frame, left - 1, 1, 0), y };
  if (!arrow) return undefined;
  // Left and right take strides; up and down go one value at a time.
  const [right, down] = arrow;
  return { x: nextColumn(frame, x, right - down, right ? 0.999 * width * CURSOR_STEP : 1e-6), y };
}

/** Returns whether the key meant anything here. */
export function pressKey(event: KeyboardEvent, stage: Stage, cursor: Spot | undefined): boolean {
  const [frame, { key }] = [stage.frame(), event];
  if (!frame || event.ctrlKey || event.metaKey || event.altKey) return false;
  const [focus, arrow] = [cursor ?? frame.center, ARROWS[key]];
  if (stage.canZoom() && ["+", "=", "-"].includes(key)) {
    stage.zoomTo(frame.moved(focus, focus, key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP));
  } else if (stage.canZoom() && arrow && event.shiftKey) {
    const { width, height } = frame.drawn;
    const to = { x: focus.x - arrow[0] * width * PAN_STEP, y: focus.y - arrow[1] * height * PAN_STEP };
    stage.zoomTo(frame.moved(focus, to));
  } else if (key === "0" && stage.isZoomed()) {
    stage.zoomTo(null);
  } else if (key === "Enter") {
    stage.pointAt(focus, true);
    stage.emit("figure-pick", pickAt(frame, focus));
  } else if (key === "Escape" && cursor) {
    stage.pointAt(undefined);
  } else {
    const moved = movedCursor(frame, cursor, key);
    if (!moved) return false;
    stage.pointAt(moved, true);
  }
  return true;
}
