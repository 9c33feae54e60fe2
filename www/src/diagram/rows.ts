import type { Arrow } from "./arrows";

export interface Cell {
  row: number;
  column: number;
}

/** The longest path is hard to find in general; past this many steps the longest so far will do. */
const SEARCH_BUDGET = 2000;

function longestChain(free: ReadonlySet<number>, arrows: readonly Arrow[]): number[] {
  let best: number[] = [];
  let steps = 0;
  const extend = (chain: number[]) => {
    if (chain.length > best.length) best = chain;
    for (const { from, to } of arrows) {
      // Going round a cycle is no reason to start anywhere but at the first variable.
      const onward = from === chain.at(-1) && to !== null && free.has(to) && !chain.includes(to);
      const returns = onward && to < (chain[0] ?? 0) && reaches(to, chain[0] ?? 0, arrows);
      if (onward && !returns && steps++ < SEARCH_BUDGET) extend([...chain, to]);
    }
  };
  for (const start of free) extend([start]);
  return best;
}

function reaches(start: number, goal: number, arrows: readonly Arrow[]): boolean {
  const seen = new Set([start]);
  for (const box of seen) for (const { from, to } of arrows) if (from === box && to !== null) seen.add(to);
  return seen.has(goal);
}

/** Puts the longest chain of flows on the first row, and each branch on a row of its own under the box it joins. */
export function placeInRows(count: number, arrows: readonly Arrow[]): Cell[] {
  const free = new Set(Array.from({ length: count }, (_, index) => index));
  const chains: number[][] = [];
  while (free.size) {
    const chain = longestChain(free, arrows);
    for (const box of chain) free.delete(box);
    chains.push(chain);
  }
  const cells: Cell[] = [];
  const lastJoined = (chain: number[]) => {
    const joins = arrows.flatMap(({ from, to }) =>
      chain.flatMap((box, position) => {
        const other = from === box ? to : to === box ? from : null;
        const cell = other === null ? undefined : cells[other];
        return cell ? [{ row: cell.row, column: cell.column - position }] : [];
      }),
    );
    return joins.reduce((a, b) => (b.row > a.row ? b : a), { row: -1, column: 0 });
  };
  for (let row = 0; chains.length; row++) {
    const next = chains.reduce((a, b) => (lastJoined(b).row > lastJoined(a).row ? b : a));
    const column = Math.max(0, lastJoined(next).column);
    for (const [position, box] of next.entries()) cells[box] = { row, column: column + position };
    chains.splice(chains.indexOf(next), 1);
  }
  return cells;
}
