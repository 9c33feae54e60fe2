/** The phase line under the graph of the derivative, as a figure and in words. */

import type { PhaseLine } from "../../api/portraits";
import type { Variable } from "../../api/types";
import type { Figure, Layer } from "../../figure/spec";
import type { Translator } from "../../i18n";
import { axisOf, stated } from "../axes";
import { inSight, listed, marks, type Placed } from "./equilibria";
import { M } from "./messages";

export interface LineScene {
  t: Translator;
  variable: Variable;
  line: PhaseLine;
  roomy: boolean;
}

/** Of the range, how much there is for each arrowhead. */
const ARROW_SPACING = 0.12;

function placed({ variable, line }: LineScene): Placed[] {
  const all = line.equilibria.map((equilibrium) => ({ equilibrium, x: equilibrium.state[variable.name] ?? NaN, y: 0 }));
  return inSight(all, line.range);
}

export function lineFigure(scene: LineScene): Figure {
  const { t, variable, line } = scene;
  const stretches = line.stretches.flatMap(({ from, to, direction }): Layer[] => {
    const arrows = direction ? Math.round((to - from) / (line.range[1] - line.range[0]) / ARROW_SPACING + 0.2) : 0;
    const x = direction < 0 ? [to, from] : [from, to];
    return Number.isNaN(direction) ? [] : [{ type: "line", x, y: [0, 0], width: direction ? 2.4 : 5, arrows }];
  });
  const rates = line.graph.y.filter(Number.isFinite);
  const rate = t(M.rate, { name: variable.glyph });
  return {
    x: { ...axisOf(t, variable), range: line.range },
    y: { label: rate, include: [0] },
    zoom: "x",
    layers: [
      { type: "rule", x: variable.value, color: "muted", dash: "dotted", text: t(M.start) },
      { type: "line", id: "graph", label: rate, legend: false, ...line.graph, color: 0, width: 2.4 },
      ...stretches,
      ...marks(
        t,
        placed(scene),
        scene.roomy ? { x: line.range, y: [Math.min(0, ...rates), Math.max(0, ...rates)] } : undefined,
      ),
    ],
  };
}

export function lineSentence(scene: LineScene): string {
  const { t, variable, line } = scene;
  const rests = line.stretches.some(({ direction }) => direction === 0);
  const equilibria = rests ? t(M.restsAlong) : listed(t, placed(scene), ({ x }) => stated(t, variable, x, 4));
  return `${t(M.rises, { name: variable.glyph })} ${equilibria}`;
}
