/** Epidemics on a contact network. Nodes are numbered from 0. */

import { decodeText } from "../controls/files";
import { call } from "../engine/current";
import { engineError } from "../engine/error";
import type { Notice } from "./types";

export type GraphKind = "complete" | "ring" | "lattice" | "random" | "small-world" | "scale-free" | "example";

export interface GraphFamily {
  kind: GraphKind;
  /** The default is 100; the example has six. */
  nodes?: number;
  /** The mean number of contacts, rounded to an even number except in `random`. The default is 4, or 2 in a ring. */
  degree?: number;
  /** The share of a small world's edges that are moved. The default is 0.1. */
  rewiring?: number;
  seed?: number;
}

/** Edge k joins `from[k]` and `to[k]`. */
export interface GraphEdges {
  from: ArrayLike<number>;
  to: ArrayLike<number>;
  nodes?: number;
}

/** `text` is a list of edges or an adjacency matrix. A `Network` will also do. */
export type Graph = GraphFamily | GraphEdges | { text: string };

export interface Network {
  nodes: number;
  /** Where the text gave them. */
  names: string[] | null;
  from: Float64Array;
  to: Float64Array;
  degree: Float64Array;
  meanDegree: number;
  components: number;
  /** The largest of the adjacency matrix, and its eigenvector, of length 1. */
  eigenvalue: number;
  centrality: Float64Array;
  /** Places from −1 to 1, and about how far apart the closest are. */
  layout: { x: Float64Array; y: Float64Array; spacing: number } | null;
  /** What was done to read it. */
  warnings: Notice[];
}

export type Disease = "si" | "sis" | "sir";
export type Strategy = "random" | "central";

export interface NetworkOptions {
  /** The default is `sir`. */
  disease?: Disease;
  /** The rate of infection along one edge (0.5), and of recovery (0.2). */
  beta?: number;
  gamma?: number;
  /** From time 0 to `end` (20), reported at `points` times (101). */
  end?: number;
  points?: number;
  /** The default is node 0. */
  infected?: ArrayLike<number>;
  vaccinated?: ArrayLike<number>;
  /** So many more are vaccinated: at random (the default), or the most central. */
  doses?: number;
  strategy?: Strategy;
  seed?: number;
  /** The most work to do, as a multiple of the default, which is some seconds. */
  budget?: number;
}

/** The numbers susceptible, infected and recovered. The vaccinated are in none. */
export type Compartments = Record<"S" | "I" | "R", Float64Array>;

/** Every change of one run, in order. */
export interface OutbreakHistory {
  t: Float64Array;
  node: Float64Array;
  /** What it became: 0 susceptible, 1 infected, 2 recovered. */
  state: Float64Array;
  /** Who infected it, or −1. */
  source: Float64Array;
  /** The time up to which no change is missing. At most a million are kept. */
  end: number;
}

export interface NetworkOutbreak {
  t: Float64Array;
  mean: Compartments;
  sd: Compartments;
  /** The 5 % and 95 % quantiles. */
  low: Compartments;
  high: Compartments;
  /** The first run. */
  first: Compartments;
  history: OutbreakHistory | null;
  /** The mean number of nodes ever infected, and its standard error. */
  cases: number;
  casesError: number;
  /** The share of the runs in which each node was ever infected. */
  risk: Float64Array;
  nodes: number;
  vaccinated: Float64Array;
  runs: number;
  status: "ok" | "budget";
  warnings: Notice[];
}

export interface NetworkEquationOptions extends NetworkOptions {
  /** Δt for `stepped`. The default keeps every probability between 0 and 1. */
  step?: number;
  /** Each node's probability of being infected at time 0. */
  start?: ArrayLike<number>;
  byNode?: boolean;
}

export interface NetworkEquations {
  t: Float64Array;
  /** The sums of the nodes' probabilities. */
  total: Compartments;
  /** Time by time, each with every node's probability of being infected. */
  byNode: Float64Array | null;
  /** The same equations in steps of Δt. `warning` says why they end early. */
  stepped: { step: number; t: Float64Array; total: Compartments; warning: Notice | null };
  /** Everyone with the mean number of contacts, drawn afresh at each moment. */
  mixed: Compartments;
  /** The infected by x′ = (βA − γ)x, and by its leading term alone. They end once they are far past the nodes. */
  linear: Float64Array;
  leading: Float64Array;
  /** How many nodes the infection can reach, and the largest eigenvalue λ₁ of the graph among them. */
  reachable: number;
  eigenvalue: number;
  /** 1/λ₁: with β/γ below it, the infection dies away. */
  threshold: number;
  /** βλ₁ − γ */
  growth: number;
  status: "ok" | "budget";
  warnings: Notice[];
}

/** For each number of doses, the mean number of nodes ever infected and its standard error. */
export interface VaccinationComparison extends Record<Strategy, { mean: Float64Array; error: Float64Array }> {
  doses: Float64Array;
  runs: number;
  warnings: Notice[];
}

/** A `Network` has more fields than its edges, and its `degree` is not a family's. */
const bare = (graph: Graph) =>
  Object(graph) === graph && "from" in graph ? { from: graph.from, to: graph.to, nodes: graph.nodes } : graph;

/** A graph's edges, leading eigenvalue and centralities, and if asked, where to draw its nodes. */
export function network(graph: Graph, options?: { layout?: boolean }): Network {
  return call("network", { graph: bare(graph), layout: options?.layout });
}

/** Reads a list of edges or an adjacency matrix, from text or a file's bytes. */
export function readNetwork(bytesOrText: Uint8Array | ArrayBuffer | string): Network {
  const text = typeof bytesOrText === "string" ? bytesOrText : decodeText(new Uint8Array(bytesOrText));
  if (text === undefined) throw engineError("bad-request", "the bytes are not text");
  return network({ text });
}

/** The exact random process, run once or `runs` times. */
export function networkOutbreak(
  graph: Graph,
  options?: NetworkOptions & { runs?: number; history?: boolean },
): NetworkOutbreak {
  return call("network_outbreak", { graph: bare(graph), options });
}

/** The equations for each node's probability, with the well-mixed model and the linear approximation. */
export function networkEquations(graph: Graph, options?: NetworkEquationOptions): NetworkEquations {
  return call("network_equations", { graph: bare(graph), options });
}

/** Vaccinating at random against vaccinating the most central, up to half of the nodes and at `doses`. */
export function compareVaccination(graph: Graph, options?: NetworkOptions & { runs?: number }): VaccinationComparison {
  return call("compare_vaccination", { graph: bare(graph), options });
}
