/** The network itself, with each node's state at one moment. */

import { type Graph, type Network, type NetworkOutbreak, network, networkOutbreak } from "../../api/network";
import type { Figure, Layer, PointsLayer } from "../../figure/spec";
import { M } from "./messages";
import { MOST_SHOWN, type Scene } from "./results";

export const STATES = ["susceptible", "infected", "recovered", "vaccinated"] as const;
const INFECTED = 1;
const VACCINATED = 3;
const LOOKS: readonly Partial<PointsLayer>[] = [
  { color: 0, fill: "hollow" },
  { color: 1 },
  { color: 2, shape: "square" },
  { color: 3, shape: "diamond" },
];
const MOST_LABELLED = 30;
/** With more, the edges are left out while it plays, which keeps it smooth; new infections are still drawn. */
const MOST_EDGES_IN_PLAY = 1500;
/** For how much of the whole range a transmission stays lit. */
const GLOW = 0.03;
const DRAWN_SPACING = 0.3;

type Layout = NonNullable<Network["layout"]>;

export interface Moment {
  time: number;
  playing: boolean;
  /** Shows the equations' probabilities in place of the random run. */
  byEquations: boolean;
  /** The node picked while drawing. */
  chosen: number | undefined;
  pixelsPerUnit: number;
}

export const nameOfNode = ({ names }: Network, node: number) => names?.[node] ?? String(node + 1);

export function layoutOf({ network, setup: { drawing } }: Scene): Layout | undefined {
  if (!drawing) return (network.nodes <= MOST_SHOWN.nodes && network.layout) || undefined;
  const column = (axis: number) => Float64Array.from(drawing.places, (place) => place[axis] ?? 0);
  return { x: column(0), y: column(1), spacing: DRAWN_SPACING };
}

/** Each node's state at a time, and the changes that were infections. */
function replay(nodes: number, infected: readonly number[], outbreak: NetworkOutbreak | undefined, time: number) {
  const states = new Uint8Array(nodes);
  for (const node of outbreak?.vaccinated ?? []) states[node] = VACCINATED;
  for (const node of infected) states[node] = INFECTED;
  const { t = [], node = [], state = [] } = outbreak?.history ?? {};
  const lastInfection = new Int32Array(nodes).fill(-1);
  for (let change = 0; (t[change] ?? Infinity) <= time; change++) {
    states[node[change] ?? 0] = state[change] ?? 0;
    if (state[change] === INFECTED) lastInfection[node[change] ?? 0] = change;
  }
  return { states, infections: lastInfection.filter((change) => change >= 0) };
}

const pick = (values: ArrayLike<number>, indices: ArrayLike<number>) => {
  const picked = new Float64Array(indices.length);
  for (let k = 0; k < indices.length; k++) picked[k] = values[indices[k] ?? 0] ?? NaN;
  return picked;
};

function segments({ x, y }: Layout, from: ArrayLike<number>, to: ArrayLike<number>) {
  return { type: "segments" as const, x: pick(x, from), y: pick(y, from), x2: pick(x, to), y2: pick(y, to) };
}

/** In pixels. The area grows with the centrality. */
function radii({ centrality }: Network, room: number): Float64Array {
  const [least, most] = centrality.reduce(([a, b], c) => [Math.min(a, c), Math.max(b, c)], [Infinity, 0]);
  const unit = Math.min(26, Math.max(3.4, room));
  const isEven = most - least < 1e-6 * most;
  return centrality.map((value) => unit * (isEven ? 0.42 : Math.sqrt(0.045 + (0.33 * value) / most)));
}

function nodesByState(states: Uint8Array): number[][] {
  const groups: number[][] = STATES.map(() => []);
  states.forEach((state, node) => void groups[state]?.push(node));
  return groups;
}

const frame = (layers: Layer[], edge = 1.08): Figure => ({
  x: { hidden: true, include: [-edge, edge] },
  y: { hidden: true },
  equalAspect: true,
  readout: "nearest",
  layers,
});

export class Picture {
  /** The nodes behind each layer of the last figure, by the layer's id. */
  groups: Record<string, number[]> = {};
  #kept: { network: Network; t: Scene["t"]; names: string[] } | undefined;

  #names({ t, network }: Scene): string[] {
    if (this.#kept?.network === network && this.#kept.t === t) return this.#kept.names;
    const names = Array.from(network.degree, (contacts, node) =>
      t(M.nodeReading, {
        name: nameOfNode(network, node),
        contacts,
        centrality: t.number(network.centrality[node] ?? 0, 3),
      }),
    );
    this.#kept = { network, t, names };
    return names;
  }

  #transmissions(
    { network, outbreak, setup }: Scene,
    layout: Layout,
    changes: Int32Array,
    time: number,
    width: number,
  ): Layer[] {
    const history = outbreak?.history;
    if (!history) return [];
    const along = (chosen: Int32Array) => segments(layout, pick(history.source, chosen), pick(history.node, chosen));
    const isFresh = (change: number) => time - (history.t[change] ?? 0) < GLOW * setup.options.end;
    const [old, fresh] = [changes.filter((change) => !isFresh(change)), changes.filter(isFresh)];
    const isCrowded = network.from.length > MOST_EDGES_IN_PLAY;
    const sparks: Layer = {
      ...along(fresh),
      color: 1,
      width: (isCrowded ? 1.2 : 2.4) * width,
      opacity: isCrowded ? 0.55 : 1,
    };
    return isCrowded ? [sparks] : [{ ...along(old), color: 1, width: 1.2 * width, opacity: 0.5 }, sparks];
  }

  figure(scene: Scene, layout: Layout, moment: Moment): Figure {
    const { t, network, outbreak, equations, setup } = scene;
    const { disease, infected } = setup.options;
    const room = layout.spacing * moment.pixelsPerUnit;
    const sizes = radii(network, network.nodes <= MOST_LABELLED ? room : setup.kind === "lattice" ? 0.72 * room : room);
    const { states, infections } = replay(network.nodes, infected, outbreak, moment.byEquations ? -1 : moment.time);
    if (moment.byEquations) for (const node of infected) states[node] = 0;
    const [groups, names, edges] = [nodesByState(states), this.#names(scene), network.from.length];
    const at = (nodes: ArrayLike<number>) => ({
      type: "points" as const,
      x: pick(layout.x, nodes),
      y: pick(layout.y, nodes),
    });
    const width = edges > 1000 ? 0.6 : edges > 40 ? 1 : 1.6;
    const layers: Layer[] = [];
    if (edges <= (moment.playing ? MOST_EDGES_IN_PLAY : MOST_SHOWN.edges)) {
      const opacity = Math.max(0.08, Math.min(0.5, 5 / Math.sqrt(edges)));
      layers.push({ ...segments(layout, network.from, network.to), color: "muted", width, opacity });
    }
    layers.push(...this.#transmissions(scene, layout, infections, moment.time, width));
    const ring = (nodes: number[], color: "ink" | "accent", gap: number): Layer => ({
      ...at(nodes),
      sizes: pick(sizes, nodes).map((size) => 1.25 * size + gap),
      fill: "hollow",
      color,
    });
    layers.push(ring(infected, "ink", 2.5), ring(moment.chosen === undefined ? [] : [moment.chosen], "accent", 7));
    this.groups = {};
    STATES.forEach((id, state) => {
      const nodes = groups[state] ?? [];
      const isPossible = state === VACCINATED ? nodes.length > 0 : state < 2 || disease === "sir";
      if (!isPossible || (moment.byEquations && nodes.length === 0)) return;
      this.groups[id] = nodes;
      const label = moment.byEquations && state === 0 ? t(M.node) : t(M[id]);
      layers.push({
        ...at(nodes),
        ...LOOKS[state],
        id,
        label,
        sizes: pick(sizes, nodes),
        names: nodes.map((node) => names[node] ?? ""),
      });
    });
    if (moment.byEquations && equations?.byNode) {
      const row = Math.max(
        0,
        equations.t.findLastIndex((time) => time <= moment.time),
      );
      const chances = equations.byNode.subarray(row * network.nodes);
      const nodes = (groups[0] ?? []).filter((node) => (chances[node] ?? 0) > 1e-3);
      const filled = nodes.map((node) => (sizes[node] ?? 0) * Math.sqrt(chances[node] ?? 0));
      this.groups.chance = nodes;
      layers.push({ ...at(nodes), sizes: filled, color: 1, id: "chance", label: t(M.chance), values: false });
    }
    const isLabelled = network.nodes <= (network.names || setup.drawing ? MOST_LABELLED : MOST_LABELLED / 2);
    layout.x.forEach((x, node) => {
      const at = layout.y[node] ?? 0;
      const [side, place] = at < -0.05 ? ([-1, "below"] as const) : ([1, "above"] as const);
      const y = at + (side * (1.3 * (sizes[node] ?? 0) + 1)) / moment.pixelsPerUnit;
      if (isLabelled) layers.push({ type: "text", x, y, text: nameOfNode(network, node).slice(0, 16), place });
    });
    const figure = frame(layers, isLabelled ? 1.2 : 1.06);
    const height = setup.drawing ? 1 : layout.y.reduce((a, b) => Math.max(a, b), 0) + (isLabelled ? 0.2 : 0.04);
    return { ...figure, y: { hidden: true, include: [-height, height] } };
  }
}

export function card(graph: Graph, first = 0): Figure {
  const built = network(graph, { layout: true });
  const outbreak = networkOutbreak(graph, { infected: [first], beta: 1, gamma: 0.3, history: true });
  const { history } = outbreak;
  if (!built.layout || !history) return frame([]);
  const { layout } = built;
  const { states } = replay(built.nodes, [first], outbreak, history.t[Math.floor(0.5 * built.nodes)] ?? 0);
  const sizes = radii(built, Math.min(16, 32 * layout.spacing + 4));
  const dots = nodesByState(states).map(
    (nodes, state): Layer => ({
      type: "points",
      x: pick(layout.x, nodes),
      y: pick(layout.y, nodes),
      sizes: pick(sizes, nodes),
      ...LOOKS[state],
    }),
  );
  const edges: Layer = { ...segments(layout, built.from, built.to), color: "muted", width: 1, opacity: 0.5 };
  return { ...frame([edges, ...dots], 1.15), equalAspect: false };
}
