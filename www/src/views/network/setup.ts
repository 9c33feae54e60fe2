/** From the view's settings to what the API needs. */

import type { Disease, Graph, GraphKind, NetworkOptions } from "../../api/network";
import { Settings } from "../../state/settings";
import type { Store } from "../../state/store";
import { seedOf } from "../pair";
import { type Drawing, ONE_NODE, readDrawing } from "./drawing";

export const KINDS = [
  "scale-free",
  "small-world",
  "random",
  "lattice",
  "ring",
  "complete",
  "example",
  "drawn",
  "pasted",
] as const;
export type Kind = (typeof KINDS)[number];
export const DISEASES: readonly Disease[] = ["si", "sis", "sir"];
export const STRATEGIES = ["random", "central"] as const;
/** The names of the attachments. */
export const DRAWING = "network-drawing";
export const PASTED = "network-text";
export const SAMPLE_TEXT = "Ana, Rui\nRui, Eva\nEva, Ana\nEva, Ivo\nIvo, Lia\nIvo, Zé\n";

export const MOST_NODES = { complete: 1414, other: 100_000 };
export const MOST_DEGREE = 20;

const USUAL = { nodes: 100, degree: 4, disease: "sir" as Disease, beta: 0.3, end: 30 };
/** Values at which each kind has something to show. */
const DEFAULTS: Partial<Record<Kind, Partial<typeof USUAL>>> = {
  "small-world": { nodes: 60, beta: 0.4 },
  lattice: { nodes: 441, beta: 0.6 },
  ring: { nodes: 40, beta: 0.5 },
  complete: { nodes: 20, beta: 0.05 },
  example: { disease: "si", beta: 0.5, end: 5 },
  drawn: { beta: 0.5, end: 20 },
  pasted: { beta: 0.5, end: 20 },
};

export interface NetworkSetup {
  kind: Kind;
  graph: Graph;
  family: { nodes: number; degree: number; rewiring: number; seed: number };
  /** For the kind `drawn`; `isDamaged` where the link's could not be read. */
  drawing: Drawing | undefined;
  isDamaged: boolean;
  options: Required<Omit<NetworkOptions, "points" | "budget">> & { infected: number[]; vaccinated: number[] };
}

/** A newcomer where the first nodes are the hubs, the middle of a lattice, and else the first. */
function firstCase(kind: Kind, nodes: number): number {
  const columns = Math.ceil(Math.sqrt(nodes));
  if (kind === "lattice") return Math.floor(nodes / columns / 2) * columns + Math.floor(columns / 2);
  return kind === "scale-free" ? nodes - 1 : 0;
}

/** `count` is the number of nodes of a pasted network, where it is known: nodes past it are then left out. */
export function networkSetup(store: Store, count = Infinity): NetworkSetup {
  const settings = new Settings(store, "network");
  const { attachments } = store.state;
  const kind = settings.choice("kind", KINDS, "scale-free");
  const usual = { ...USUAL, ...DEFAULTS[kind] };
  const family = {
    nodes: Math.round(settings.number("nodes", usual.nodes, 2, MOST_NODES[kind === "complete" ? kind : "other"])),
    degree: settings.number("degree", usual.degree, 0, MOST_DEGREE),
    rewiring: settings.number("rewiring", 0.1, 0, 1),
    seed: seedOf({ settings }, "graphSeed"),
  };
  const stored = kind === "drawn" ? readDrawing(attachments[DRAWING]) : undefined;
  const drawing = kind === "drawn" ? (stored ?? ONE_NODE) : undefined;
  const nodes = drawing?.places.length ?? { pasted: count, example: 6 }[kind as string] ?? family.nodes;
  const graph: Graph = drawing
    ? { nodes, from: drawing.edges.map(([a]) => a), to: drawing.edges.map(([, b]) => b) }
    : kind === "pasted"
      ? { text: attachments[PASTED] ?? SAMPLE_TEXT }
      : { kind: kind as GraphKind, ...family };
  const listed = (key: string) =>
    settings
      .list(key)
      ?.map(Number)
      .filter((node) => Number.isInteger(node) && node >= 0 && node < nodes);
  const infected = [...new Set(listed("infected") ?? [firstCase(kind, nodes)])];
  const options = {
    disease: settings.choice("disease", DISEASES, usual.disease),
    beta: settings.number("beta", usual.beta, 0, 1e6),
    gamma: settings.number("gamma", 0.2, 0, 1e6),
    end: settings.number("end", usual.end, 1e-3, 1e6),
    seed: seedOf({ settings }),
    infected,
    vaccinated: [...new Set(listed("vaccinated"))].filter((node) => !infected.includes(node)),
    doses: Math.round(settings.number("doses", 0, 0, Math.min(nodes, MOST_NODES.other))),
    strategy: settings.choice("strategy", STRATEGIES, "random"),
  };
  return { kind, graph, family, drawing, isDamaged: kind === "drawn" && !stored, options };
}
