/**
 * Lays out a flow diagram, in em with y downwards. It is pure, so the page and the exports draw the same picture.
 *
 * Boxes sit on a grid. A flow to the next box in its row is straight. Births come down onto a box and deaths drop from
 * it. Every other arrow leaves by the top or the bottom and runs along a lane of its own in the channel between rows.
 */

import type { Description, Formula } from "../api/types";
import { type Arrow, arrowsOf } from "./arrows";
import { measure, type Size } from "./measure";
import { placeInRows } from "./rows";

export type Point = readonly [x: number, y: number];

/** `x` and `y` are the centre. */
export interface Placed extends Size {
  x: number;
  y: number;
}

export interface Diagram extends Size {
  /** One for each variable, in order. */
  boxes: Placed[];
  /** Each runs through its points, turning at right angles, and has its head at the last. */
  arrows: (Arrow & { points: Point[]; label: Placed })[];
}

const BOX = 2.3;
const STUB = 1.7;
const PORT_GAP = 0.55;
const MARGIN = 0.2;

interface Box extends Placed {
  row: number;
  column: number;
  /** Joined to no other box, so that its births and deaths can run sideways. */
  alone: boolean;
}

/** Where an arrow meets the top (-1) or bottom (1) of a box, and how many columns to the right it is bound. */
interface Port {
  box: Box;
  side: -1 | 1;
  reach: number;
  offset: number;
}

interface Route extends Arrow {
  label: Placed;
  source: Box | undefined;
  target: Box | undefined;
  /** None for a straight arrow along a row, one for a birth or a death, and otherwise two. */
  ports: Port[];
  /** The x of the way down the side, for an arrow that passes a row. */
  gutter?: number;
  lanes: Lane[];
  /** For a birth, the height that its label must clear: that of the labels along its row. */
  clearance: number;
}

/** A horizontal stretch in the channel above a row. */
interface Lane {
  row: number;
  left: number;
  right: number;
  height: number;
  /** Those that return to their own row keep nearest to it. */
  returns: boolean;
  y: number;
}

const most = (values: number[]) => Math.max(0, ...values);
const portX = ({ box, offset }: Port) => box.x + offset;
const channelOf = ({ box, side }: Port) => box.row + (side > 0 ? 1 : 0);
const isStub = ({ ports }: Route) => ports.length === 1;

/** The lines of an arrow's label: its rates, each after the first with its sign. */
export function labelLines(rates: readonly Formula[]): Formula[] {
  return rates.map((rate, index) =>
    index === 0 || rate.text.startsWith("-")
      ? rate
      : { mathml: `<mo>+</mo>${rate.mathml}`, latex: `+${rate.latex}`, text: `+ ${rate.text}` },
  );
}

function route(arrow: Arrow, boxes: Box[]): Route {
  const [source, target] = [arrow.from, arrow.to].map((end) => (end === null ? undefined : boxes[end]));
  const sizes = labelLines(arrow.rates).map(({ mathml }) => measure(mathml));
  const label = {
    x: 0,
    y: 0,
    width: most(sizes.map(({ width }) => width)),
    height: sizes.reduce((sum, { height }) => sum + height, 0),
  };
  const ports: Port[] = [];
  const lone = source ?? target;
  if (source && target) {
    const port = (box: Box, other: Box): Port => ({
      box,
      side: other.row > box.row ? 1 : -1,
      reach: Math.abs(other.row - box.row) > 1 ? -1000 - Math.abs(other.row - box.row) : other.column - box.column,
      offset: 0,
    });
    if (source.row !== target.row || target.column !== source.column + 1)
      ports.push(port(source, target), port(target, source));
  } else if (lone && !lone.alone) {
    ports.push({ box: lone, side: source ? 1 : -1, reach: Infinity, offset: 0 });
  }
  return { ...arrow, label, source, target, ports, lanes: [], clearance: 0 };
}

/** Orders the ports on each side so that nested lanes don't cross, with a birth or a death last, beside its label. */
function spreadPorts(box: Box, routes: Route[]): void {
  const order = ({ reach }: Port) => (reach === Infinity ? 2 : reach === 0 ? 0 : 1 / reach);
  for (const side of [-1, 1]) {
    const ports = routes.flatMap((each) => each.ports).filter((port) => port.box === box && port.side === side);
    ports.sort((a, b) => order(a) - order(b));
    const upright = ports.filter(({ reach }) => reach === 0);
    const middle = upright[0] ? ports.indexOf(upright[0]) + (upright.length - 1) / 2 : (ports.length - 1) / 2;
    for (const [index, port] of ports.entries()) {
      port.offset = (index - middle) * PORT_GAP;
      box.width = Math.max(box.width, 2 * Math.abs(port.offset) + 0.9);
    }
  }
}

function placeColumns(boxes: Box[], routes: Route[]): void {
  const span = ({ label }: Route) => Math.max(2.6, label.width + 1.2);
  const sideways = (end: "source" | "target") => most(routes.filter((each) => each[end]?.alone).map(span));
  let edge = boxes.every(({ alone }) => alone) ? sideways("target") : 0;
  for (let column = 0; boxes.some((box) => box.column === column); column++) {
    const here = boxes.filter((box) => box.column === column);
    const width = most(here.map((box) => box.width));
    for (const box of here) box.x = edge + width / 2;
    const gaps = routes.map((each) => {
      const { source, target, ports, label } = each;
      if (isStub(each))
        return ports[0]?.box.column === column ? (ports[0]?.offset ?? 0) + label.width + 0.3 - width / 2 + PORT_GAP : 0;
      if (!source || !target || Math.min(source.column, target.column) !== column) return 0;
      return ports.length ? Math.min(label.width, 6) - 1 : span(each);
    });
    edge += width + most([2, ...gaps]);
  }
  // Boxes with no ties line up under the middle of the rest.
  const joined = boxes.filter(({ alone }) => !alone).map(({ x }) => x);
  for (const box of boxes) if (box.alone && joined.length) box.x = (Math.min(...joined) + Math.max(...joined)) / 2;
}

function planLanes(routes: Route[], boxes: Box[]): void {
  let gutter = Math.min(...boxes.map(({ x, width }) => x - width / 2)) - 0.3;
  for (const each of routes) {
    const { label, ports } = each;
    const [start, end] = ports;
    if (!start || !end) continue;
    const lane = (row: number, a: number, b: number, height: number): Lane => ({
      ...{ row, height, left: Math.min(a, b), right: Math.max(a, b) },
      returns: start.box.row === end.box.row,
      y: 0,
    });
    if (channelOf(start) !== channelOf(end)) {
      gutter -= PORT_GAP;
      each.gutter = gutter;
      each.lanes = ports.map((port) => lane(channelOf(port), gutter, portX(port), port === start ? label.height : 0));
      label.x = Math.min((gutter + portX(start)) / 2, portX(start) - label.width / 2 - 0.3);
    } else {
      each.lanes = [lane(channelOf(start), portX(start), portX(end), label.height)];
      const beside = (start.offset < 0 ? -1 : 1) * (label.width / 2 + 0.35);
      label.x = (portX(start) + portX(end)) / 2 + (start.reach === 0 ? beside : 0);
    }
    const [first] = each.lanes;
    if (first)
      Object.assign(first, {
        left: Math.min(first.left, label.x - label.width / 2),
        right: Math.max(first.right, label.x + label.width / 2),
      });
  }
}

/** Stacks a channel's lanes upwards from `y = 0`, the short under the long, and returns the height that they take. */
function stackLanes(lanes: Lane[]): number {
  lanes.sort((a, b) => Number(b.returns) - Number(a.returns) || a.right - a.left - (b.right - b.left));
  const top = (lane: Lane) => lane.height - lane.y + 0.15;
  for (const [index, lane] of lanes.entries()) {
    const under = lanes
      .slice(0, index)
      .filter((other) => other.left < lane.right + 0.2 && lane.left < other.right + 0.2);
    lane.y = -Math.max(0.9, ...under.map((other) => top(other) + 0.3));
  }
  return most(lanes.map(top));
}

function placeRows(boxes: Box[], routes: Route[]): void {
  let y = 0;
  for (let row = 0; boxes.some((box) => box.row === row); row++) {
    const stubs = (side: number) =>
      most(
        routes
          .filter((each) => isStub(each) && each.ports[0]?.box.row === row && each.ports[0].side === side)
          .map(stubLength),
      );
    const along = routes.filter(({ ports, source, target }) => !ports.length && (source ?? target)?.row === row);
    const overhang = most(along.map(({ label }) => label.height + 0.15 - BOX / 2));
    for (const each of routes) if (!each.source && each.target?.row === row) each.clearance = overhang;
    const lanes = routes.flatMap((each) => each.lanes).filter((lane) => lane.row === row);
    y += Math.max(stackLanes(lanes), row ? 0.6 : 0);
    for (const lane of lanes) lane.y += y;
    y += Math.max(stubs(-1), overhang);
    for (const box of boxes) if (box.row === row) box.y = y + BOX / 2;
    y += BOX + stubs(1);
  }
}

function stubLength({ label, clearance }: Route): number {
  return Math.max(STUB, label.height + clearance + 0.5);
}

/** The arrow's points. It also puts the label in its place. */
function trace(each: Route): Point[] {
  const { source, target, label, lanes, gutter } = each;
  const [start, end] = each.ports;
  const mouth = (port: Port): Point => [portX(port), port.box.y + (port.side * BOX) / 2];
  if (!start) {
    const length = Math.max(2.6, label.width + 1.2);
    const right = (box: Box) => box.x + box.width / 2;
    const to = target ? target.x - target.width / 2 : source ? right(source) + length : 0;
    const from = source ? right(source) : to - length;
    const y = (source ?? target)?.y ?? 0;
    Object.assign(label, { x: (from + to) / 2 - 0.1, y: y - label.height / 2 - 0.15 });
    return [
      [from, y],
      [to, y],
    ];
  }
  const [x, y] = mouth(start);
  if (!end) {
    const far = y + start.side * stubLength(each);
    Object.assign(label, { x: x + label.width / 2 + 0.35, y: (y - each.clearance + far) / 2 });
    return source
      ? [
          [x, y],
          [x, far],
        ]
      : [
          [x, far],
          [x, y],
        ];
  }
  const [first = 0, second = first] = lanes.map((lane) => lane.y);
  label.y = first - label.height / 2 - 0.1;
  if (start.reach === 0) {
    label.y += 0.4;
    return [[x, y], mouth(end)];
  }
  const detour: Point[] =
    gutter === undefined
      ? []
      : [
          [gutter, first],
          [gutter, second],
        ];
  return [[x, y], [x, first], ...detour, [portX(end), second], mouth(end)];
}

export function layOut({ variables, flows }: Pick<Description, "variables" | "flows">): Diagram {
  const plain = arrowsOf(
    variables.map(({ name }) => name),
    flows,
  );
  const boxes = placeInRows(variables.length, plain).map((cell, index): Box => {
    const alone = !plain.some(({ from, to }) => from !== null && to !== null && (from === index || to === index));
    const width = Math.max(BOX, 1.2 * measure(variables[index]?.symbol.mathml ?? "").width + 0.8);
    return { ...cell, alone, x: 0, y: 0, width, height: BOX };
  });
  const routes = plain.map((arrow) => route(arrow, boxes));
  for (const box of boxes) spreadPorts(box, routes);
  placeColumns(boxes, routes);
  planLanes(routes, boxes);
  placeRows(boxes, routes);
  const arrows = routes.map((each) => ({
    from: each.from,
    to: each.to,
    rates: each.rates,
    points: trace(each),
    label: each.label,
  }));

  const corners = [...boxes, ...arrows.map(({ label }) => label)]
    .flatMap(({ x, y, width, height }): Point[] => [
      [x - width / 2, y - height / 2],
      [x + width / 2, y + height / 2],
    ])
    .concat(arrows.flatMap(({ points }) => points));
  const least = (axis: 0 | 1) => corners.reduce((min, corner) => Math.min(min, corner[axis]), Infinity) - MARGIN;
  const [left, top] = [least(0), least(1)];
  const extent = (axis: 0 | 1, from: number) =>
    corners.reduce((max, corner) => Math.max(max, corner[axis] - from), 0) + MARGIN;
  const moved = ({ x, y, width, height }: Placed): Placed => ({ x: x - left, y: y - top, width, height });
  return {
    width: extent(0, left),
    height: extent(1, top),
    boxes: boxes.map(moved),
    arrows: arrows.map((arrow) => ({
      ...arrow,
      label: moved(arrow.label),
      points: arrow.points.map(([x, y]) => [x - left, y - top]),
    })),
  };
}
