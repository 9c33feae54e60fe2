/** What a tap on the picture does: infect, vaccinate, or draw. */

import type { ViewContext } from "../view";
import {
  type Drawing,
  MOST_DRAWN,
  type Place,
  renumbered,
  withEdgeToggled,
  withNodeAt,
  withoutNode,
  writeDrawing,
} from "./drawing";
import type { Scene } from "./results";
import { DRAWING } from "./setup";

const toggled = (nodes: readonly number[], node: number) =>
  nodes.includes(node) ? nodes.filter((other) => other !== node) : [...nodes, node];

/** The most that may be vaccinated by tapping, where a lesson sets a limit. */
export const limitOf = ({ settings }: ViewContext) => settings.number("limit", Infinity, 0);

/** Says whether anything changed. Doses given by a strategy become the reader's own, to add to or take from. */
export function tapNode(
  context: ViewContext,
  { setup, outbreak }: Scene,
  tap: "infect" | "vaccinate",
  node: number,
): boolean {
  const { infected, doses } = setup.options;
  const given = doses && outbreak ? [...outbreak.vaccinated] : setup.options.vaccinated;
  const others = (nodes: readonly number[]) => nodes.filter((other) => other !== node);
  if (tap === "infect") {
    context.settings.set({ infected: toggled(infected, node), vaccinated: others(setup.options.vaccinated) });
    return true;
  }
  const vaccinated = toggled(given, node);
  // A vaccine is no cure.
  if (infected.includes(node) || vaccinated.length > Math.max(given.length, limitOf(context))) return false;
  context.settings.set({ vaccinated, doses: null });
  return true;
}

export function draw({ store }: ViewContext, drawing: Drawing, gesture?: string): void {
  store.attach(DRAWING, writeDrawing(drawing), gesture);
}

/** Adds a node where there is none, or joins or parts two. Returns the node that is then chosen. */
export function tapToDraw(
  context: ViewContext,
  drawing: Drawing,
  place: Place,
  node?: number,
  chosen?: number,
): number | undefined {
  if (node !== undefined) {
    if (chosen !== undefined && chosen !== node) draw(context, withEdgeToggled(drawing, chosen, node));
    return chosen === undefined ? node : undefined;
  }
  const added = drawing.places.length;
  if (added === MOST_DRAWN) return undefined;
  const grown = withNodeAt(drawing, added, place);
  draw(context, chosen === undefined ? grown : withEdgeToggled(grown, chosen, added));
  return undefined;
}

export function removeNode({ store }: ViewContext, { setup: { drawing, options } }: Scene, node: number): void {
  if (!drawing || drawing.places.length < 2) return;
  const lists = (["infected", "vaccinated"] as const).map((key) => [
    `network.${key}`,
    String(renumbered(options[key], node)),
  ]);
  store.set({
    settings: { ...store.state.settings, ...Object.fromEntries(lists) },
    attachments: { ...store.state.attachments, [DRAWING]: writeDrawing(withoutNode(drawing, node)) },
  });
}
