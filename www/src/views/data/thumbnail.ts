import type { Figure } from "../../figure/spec";
import type { Example } from "./examples";
import { SERIES } from "./series";

/** The points alone: finding the curve is the exercise. */
export function thumbnail({ id }: Example): Figure {
  const { time, columns } = SERIES[id];
  const layers = columns.map(({ values }, color) => ({
    type: "points" as const,
    x: time.values,
    y: values,
    color,
    size: 3,
  }));
  return {
    x: { hidden: true },
    y: { hidden: true, include: [0] },
    layers: [{ type: "rule", y: 0, color: "grid" }, ...layers],
  };
}
