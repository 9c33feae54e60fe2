/** Mouse, pen and touch on a figure. A plain wheel and a vertical swipe are always left to scroll the page. */

import type { Frame, Spot } from "./frame";
import { pickAt } from "./reading";
import type { FigureEvents, Pick, Viewport } from "./spec";

/** What gestures and keys act on. */
export interface Stage {
  /** Undefined while there is nothing to act on. */
  frame(): Frame | undefined;
  canZoom(): boolean;
  isZoomed(): boolean;
  dragsPoints(): boolean;
  zoomTo(viewport: Viewport | null): void;
  /** Shows the values at a spot, or nothing. */
  pointAt(spot: Spot | undefined, byKey?: boolean): void;
  /** Shows the box being dragged out, or none. */
  outline(corners: [Spot, Spot] | undefined): void;
  emit<Name extends keyof FigureEvents>(name: Name, detail: FigureEvents[Name]): void;
}

/** A press that moves less than this many pixels is a click. */
const SLOP = 6;
const ZOOM_PER_WHEEL_PIXEL = 0.01;
const LONGEST_WHEEL_STEP = 30;

interface Press {
  /** As it was when the press began. */
  frame: Frame;
  from: Spot;
  mode: "read" | "pan" | "box" | "point" | "pinch";
  moved: boolean;
  grabbed: Pick;
  /** How far apart two fingers began. */
  spread: number;
}

const distance = (a: Spot, b: Spot) => Math.hypot(a.x - b.x, a.y - b.y);
const between = (a: Spot, b: Spot) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

export function followPointers(plot: HTMLElement, stage: Stage): void {
  const pointers = new Map<number, Spot>();
  let press: Press | undefined;

  function spotOf(event: MouseEvent): Spot {
    const { left, top, width } = plot.getBoundingClientRect();
    // A slide show may scale the whole element with a transform.
    const scale = Math.abs(width - plot.offsetWidth) > 1 ? plot.offsetWidth / width : 1;
    return { x: (event.clientX - left) * scale, y: (event.clientY - top) * scale };
  }

  function modeFor(event: PointerEvent, grabbed: Pick): Press["mode"] {
    if (stage.dragsPoints() && grabbed.index !== undefined) return "point";
    if (!stage.canZoom() || (event.pointerType === "touch" && !stage.isZoomed())) return "read";
    return event.shiftKey ? "box" : "pan";
  }

  function drag({ frame, grabbed }: Press, spot: Spot, done: boolean): void {
    stage.emit("figure-drag", { ...pickAt(stage.frame() ?? frame, spot), from: grabbed, done });
  }

  plot.addEventListener("pointerdown", (event) => {
    const [frame, spot] = [stage.frame(), spotOf(event)];
    if (!frame || event.button !== 0 || !frame.contains(spot, 2 * SLOP)) return;
    if (event.isPrimary) pointers.clear();
    if (event.isTrusted) plot.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, spot);
    const [first = spot, second] = pointers.values();
    const grabbed = pickAt(frame, spot);
    if (!second) {
      press = { frame, from: spot, mode: modeFor(event, grabbed), moved: false, grabbed, spread: 0 };
    } else if (stage.canZoom() && press?.mode !== "point") {
      const spread = Math.max(SLOP, distance(first, second));
      press = { frame, from: between(first, second), mode: "pinch", moved: true, grabbed, spread };
    }
  });

  plot.addEventListener("pointermove", (event) => {
    const spot = spotOf(event);
    if (!press || !pointers.has(event.pointerId)) return stage.pointAt(pointers.size > 0 ? undefined : spot);
    pointers.set(event.pointerId, spot);
    press.moved ||= distance(spot, press.from) > SLOP;
    if (!press.moved) return;
    const { frame, from, mode } = press;
    const [first, second] = pointers.values();
    stage.pointAt(mode === "read" || mode === "point" ? spot : undefined);
    if (mode === "pan") stage.zoomTo(frame.moved(from, spot));
    else if (mode === "box") stage.outline([from, frame.nearestInside(spot)]);
    else if (mode === "point") drag(press, spot, false);
    else if (mode === "pinch" && first && second) {
      stage.zoomTo(frame.moved(from, between(first, second), Math.max(SLOP, distance(first, second)) / press.spread));
    }
  });

  function release(event: PointerEvent): void {
    const [ended, spot] = [press, pointers.get(event.pointerId)];
    pointers.delete(event.pointerId);
    if (!ended || !spot) return;
    press = undefined;
    stage.outline(undefined);
    if (ended.moved && ended.mode === "point") drag(ended, spot, true);
    else if (event.type === "pointercancel") stage.pointAt(undefined);
    else if (!ended.moved) {
      stage.pointAt(spot);
      stage.emit("figure-pick", ended.grabbed);
    } else if (ended.mode === "box") {
      const { frame, from } = ended;
      const isTall = frame.figure.zoom === "x" || Math.abs(spot.y - from.y) > SLOP;
      if (isTall && Math.abs(spot.x - from.x) > SLOP) stage.zoomTo(frame.between(from, frame.nearestInside(spot)));
    }
  }

  plot.addEventListener("pointerup", release);
  plot.addEventListener("pointercancel", release);
  // A lifted finger also leaves, but its values should stay to be read.
  plot.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && stage.pointAt(undefined));

  const keepFromScrolling = (event: TouchEvent) => {
    if (event.cancelable && (press?.mode === "pinch" || press?.mode === "point")) event.preventDefault();
  };
  plot.addEventListener("touchmove", keepFromScrolling, { passive: false });

  // A pinch on a touchpad also arrives as a wheel with Ctrl.
  const zoomByWheel = (event: WheelEvent) => {
    const [frame, spot] = [stage.frame(), spotOf(event)];
    if (!(event.ctrlKey || event.metaKey) || !frame || !stage.canZoom()) return;
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 16;
    const step = Math.max(-LONGEST_WHEEL_STEP, Math.min(LONGEST_WHEEL_STEP, pixels));
    stage.zoomTo(frame.moved(spot, spot, Math.exp(-step * ZOOM_PER_WHEEL_PIXEL)));
  };
  plot.addEventListener("wheel", zoomByWheel, { passive: false });
}
