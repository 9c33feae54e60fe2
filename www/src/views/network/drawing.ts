/** A network drawn by hand, as it is stored in a link, and the changes that can be made to it. */

export type Place = readonly [x: number, y: number];
type Edge = readonly [number, number];

export interface Drawing {
  readonly places: readonly Place[];
  readonly edges: readonly Edge[];
}

const VERSION = 1;
export const MOST_DRAWN = 150;

export const ONE_NODE: Drawing = { places: [[0, 0]], edges: [] };

/** Something to begin with, which shows what a drawing is. */
// biome-ignore format: pairs read best on one line
const SAMPLE: Drawing = {
  places: [[-0.7, 0.1], [-0.1, 0.5], [0, -0.3], [0.7, 0]],
  edges: [[0, 1], [0, 2], [1, 2], [2, 3]],
};

export const writeDrawing = (drawing: Drawing) => JSON.stringify({ v: VERSION, ...drawing });

/** Undefined where the text is damaged. */
export function readDrawing(text: string | undefined): Drawing | undefined {
  if (text === undefined) return SAMPLE;
  const arePairs = (list: unknown, fits: (value: number) => boolean): list is Place[] =>
    Array.isArray(list) &&
    list.every((pair) => Array.isArray(pair) && pair.length === 2 && pair.every((x) => Number.isFinite(x) && fits(x)));
  try {
    const { v, places, edges } = JSON.parse(text);
    if (v !== VERSION || !arePairs(places, (at) => Math.abs(at) < 1e3)) return undefined;
    const isNode = (node: number) => Number.isInteger(node) && node in places;
    return places.length > 0 && places.length <= MOST_DRAWN && arePairs(edges, isNode) ? { places, edges } : undefined;
  } catch {
    return undefined;
  }
}

/** With the node moved there, or added if it is one past the last. */
export function withNodeAt({ places, edges }: Drawing, node: number, place: Place): Drawing {
  const [x = 0, y = 0] = place.map((at) => Number(Math.max(-9, Math.min(9, at)).toFixed(2)));
  return { places: places.toSpliced(node, 1, [x, y]), edges };
}

export function withEdgeToggled({ places, edges }: Drawing, a: number, b: number): Drawing {
  const others = edges.filter((edge) => !(edge.includes(a) && edge.includes(b)));
  return { places, edges: others.length < edges.length ? others : [...edges, [a, b]] };
}

/** The numbers of these nodes once `removed` is gone. */
export const renumbered = (nodes: readonly number[], removed: number) =>
  nodes.filter((node) => node !== removed).map((node) => (node > removed ? node - 1 : node));

export function withoutNode({ places, edges }: Drawing, node: number): Drawing {
  const kept = edges
    .map((edge) => renumbered(edge, node))
    .filter((edge): edge is [number, number] => edge.length === 2);
  return { places: places.toSpliced(node, 1), edges: kept };
}
