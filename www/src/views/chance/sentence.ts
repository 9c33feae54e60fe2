/** What the runs show, in words. Only what was counted is said. */

import type { Outbreaks } from "../../api/chance";
import { quantile, type Scene } from "./figures";
import { M } from "./messages";

function aboutOutbreaks({ t, all: { runs } }: Scene, outbreaks: Outbreaks): string[] {
  const { threshold, largeMean } = outbreaks;
  const [early, undecided] = [Math.round(outbreaks.earlyExtinction * runs), Math.round(outbreaks.undecided * runs)];
  const [count, mean] = [runs - early - undecided, Math.round(largeMean ?? 0)];
  return [
    early ? t(M.someDie, { count: early, runs, threshold }) : t(M.noneDie, { runs }),
    undecided ? t(M.undecided, { count: undecided }) : "",
    count > 1 ? t(M.largeOnes, { count, mean }) : count ? t(M.largeOne, { mean }) : "",
  ];
}

function aboutTheEnd(scene: Scene): string[] {
  const { t, all, time, variable } = scene;
  const row = all.t.length - 1;
  const last = (series: Record<string, Float64Array> | null) => series?.[variable.name]?.[row];
  const short = (value = NaN) => t.number(Math.abs(value) < 1000 ? value : Math.round(value), 3);
  const [name, smooth] = [variable.glyph, last(all.deterministic)];
  if (all.runs === 1) return [t(M.oneRun, { name, count: last(all.mean) ?? NaN })];
  const [low, high] = [quantile(scene, 0)[row] ?? NaN, quantile(scene, 1)[row] ?? NaN];
  const count = Math.round((last(all.extinct) ?? 0) * all.runs);
  return [
    t(M.spread, {
      time: `${time.glyph} = ${t.number(all.t[row] ?? NaN)}`,
      name,
      mean: short(last(all.mean)),
      low,
      high,
    }),
    smooth === undefined ? "" : t(M.smoothSays, { value: short(smooth) }),
    count ? t(M.extinct, { count, runs: all.runs }) : "",
  ];
}

export function sentenceOf(scene: Scene): string {
  const { outbreaks, runs } = scene.all;
  return (outbreaks && runs > 1 ? aboutOutbreaks(scene, outbreaks) : aboutTheEnd(scene)).filter(Boolean).join(" ");
}
