/** Equilibria as marks and as words. A filled mark is stable, a hollow one unstable, and a half-filled one neither. */

import type { Equilibrium } from "../../api/study";
import type { Fill, Layer, Range, Viewport } from "../../figure/spec";
import type { Translator } from "../../i18n";
import { SHAPES, TYPES, VERDICTS } from "../equilibria";
import { M } from "./messages";

export interface Placed {
  equilibrium: Equilibrium;
  x: number;
  y: number;
}

const MOST_NAMED = 5;
/** As a fraction of the height: clear of a line through the mark. */
const LABEL_LIFT = 0.028;

/** The phase line decides what the linearisation leaves open. */
function verdict({ stability, phaseLine }: Equilibrium): keyof typeof VERDICTS {
  if (phaseLine) return phaseLine === "attracts" ? "stable" : phaseLine === "repels" ? "unstable" : "halfStable";
  return stability === "asymptotically-stable" ? "stable" : stability;
}

export function kindOf(t: Translator, equilibrium: Equilibrium): string {
  const { type, eigenvalues } = equilibrium;
  const stability = t(VERDICTS[verdict(equilibrium)]);
  if (t.level === "school" || eigenvalues.length < 2 || type === "degenerate") return stability;
  if (type === "center" && verdict(equilibrium) === "unstable") return stability;
  if (type === "center") return t(verdict(equilibrium) === "stable" ? TYPES.center : M.linearCenter);
  return type === "saddle" ? t(TYPES.saddle) : t(M.qualified, { type: t(TYPES[type]), stability });
}

export function inSight(all: Placed[], across: Range, up?: Range): Placed[] {
  const holds = ([low, high]: Range, value: number) => low <= value && value <= high;
  return all.filter(({ x, y }) => holds(across, x) && (!up || holds(up, y)));
}

/** Given the `window`, and where there are few, each has its kind written beside it. */
export function marks(t: Translator, placed: Placed[], window?: Viewport): Layer[] {
  return placed.flatMap(({ equilibrium, x, y }, index): Layer[] => {
    const [kind, name] = [verdict(equilibrium), kindOf(t, equilibrium)];
    const fill: Fill = kind === "stable" ? "filled" : kind === "unstable" ? "hollow" : "half";
    const shape = t.level === "school" ? undefined : SHAPES[equilibrium.type];
    const id = `equilibrium ${index}`;
    const mark: Layer = {
      type: "points",
      id,
      label: name,
      legend: false,
      x: [x],
      y: [y],
      fill,
      shape,
      size: 6,
      fit: false,
    };
    if (!window || placed.length > MOST_NAMED) return [mark];
    const [[left, right], [bottom, top]] = [window.x, window.y];
    const place = x - left > 0.85 * (right - left) ? "left" : "right";
    return [mark, { type: "text", x, y: y + LABEL_LIFT * (top - bottom), text: name, place, size: 0.92 }];
  });
}

/** "Equilibria: saddle at (0, 0) and …". `where` writes one's place. */
export function listed(t: Translator, placed: Placed[], where: (placed: Placed) => string): string {
  if (placed.length > MOST_NAMED) return t(M.manyEquilibria, { count: placed.length });
  const list = t.list(placed.map((one) => t(M.kindAt, { kind: kindOf(t, one.equilibrium), place: where(one) })));
  return placed.length ? t(placed.length > 1 ? M.equilibria : M.oneEquilibrium, { list }) : t(M.noEquilibria);
}
