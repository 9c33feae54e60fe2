import type { Point } from "./layout";

const CORNER = 0.45;
const HEAD = { length: 0.52, halfWidth: 0.2 };

function towards([x, y]: Point, [toX, toY]: Point, distance: number): Point {
  const fraction = Math.min(0.5, distance / (Math.hypot(toX - x, toY - y) || 1));
  return [x + (toX - x) * fraction, y + (toY - y) * fraction];
}

const text = (point: Point) => point.map((value) => value.toFixed(2)).join(" ");

/** SVG path data for an arrow: a line with round corners to stroke, and a head to fill. */
export function arrowPaths(points: readonly Point[]): { line: string; head: string } {
  const [before = [0, 0], tip = before] = points.slice(-2);
  const length = Math.hypot(tip[0] - before[0], tip[1] - before[1]) || 1;
  const [dx, dy] = [(tip[0] - before[0]) / length, (tip[1] - before[1]) / length];
  const behind = (back: number, across: number): Point => [
    tip[0] - back * dx - across * dy,
    tip[1] - back * dy + across * dx,
  ];
  const steps = points.map((point, index) => {
    const [previous, next] = [points[index - 1], points[index + 1]];
    if (!previous) return `M${text(point)}`;
    if (!next) return `L${text(behind(HEAD.length / 2, 0))}`;
    return `L${text(towards(point, previous, CORNER))}Q${text(point)} ${text(towards(point, next, CORNER))}`;
  });
  const barbs = [
    behind(HEAD.length, HEAD.halfWidth),
    behind(0.8 * HEAD.length, 0),
    behind(HEAD.length, -HEAD.halfWidth),
  ];
  return { line: steps.join(""), head: `M${[tip, ...barbs].map(text).join("L")}Z` };
}
