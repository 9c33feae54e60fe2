/** From flows to the arrows that stand for them. */

import type { Flow, Formula } from "../api/types";

/** All the flows between two boxes. An end is a variable's index, or null outside the system. */
export interface Arrow {
  from: number | null;
  to: number | null;
  /** They add up. */
  rates: Formula[];
}

/** How many of a variable one occurrence of a flow makes; negative where it takes them away. */
export function netChange({ from, to }: Flow, name: string): number {
  const count = (side: Flow["from"]) => (Object.hasOwn(side, name) ? (side[name] ?? 0) : 0);
  return count(to) - count(from);
}

function times(count: number, rate: Formula): Formula {
  if (count === 1) return rate;
  return {
    mathml: `<mrow><mn>${count}</mn><mo>(</mo>${rate.mathml}<mo>)</mo></mrow>`,
    latex: `${count}\\left(${rate.latex}\\right)`,
    text: `${count}*(${rate.text})`,
  };
}

/**
 * Arrows into a box less arrows out of it always give its equation. So X + Y → 2 Y is one arrow from X to Y, and
 * what a flow takes or makes beyond what it moves leaves the system or enters it.
 */
export function arrowsOf(names: readonly string[], flows: readonly Flow[]): Arrow[] {
  const arrows = new Map<string, Arrow>();
  for (const flow of flows) {
    const add = (from: number | null, to: number | null, count: number) => {
      if (count <= 0) return;
      const arrow = arrows.get(`${from} ${to}`) ?? { from, to, rates: [] };
      arrow.rates.push(times(count, flow.rate));
      arrows.set(`${from} ${to}`, arrow);
    };
    const boxes = names.map((name, index) => ({ index, left: netChange(flow, name) }));
    for (const source of boxes.filter(({ left }) => left < 0)) {
      for (const target of boxes.filter(({ left }) => left > 0)) {
        const moved = Math.min(-source.left, target.left);
        add(source.index, target.index, moved);
        source.left += moved;
        target.left -= moved;
      }
      add(source.index, null, -source.left);
    }
    for (const target of boxes) add(null, target.index, target.left);
  }
  return [...arrows.values()];
}
