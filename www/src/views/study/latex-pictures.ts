/** The flow diagram in TikZ and the study's figures in PGFPlots, so that the LaTeX file stands alone. */

import type { Description } from "../../api/types";
import { labelLines, layOut } from "../../diagram/layout";
import type { Axis, Figure, Layer, Numbers } from "../../figure/spec";
import type { Translator } from "../../i18n";
import { escapeLatex, mathsLatex } from "./latex-text";

const MARKS: Record<string, string> = {
  circle: "*",
  diamond: "diamond*",
  triangle: "triangle*",
  square: "square*",
  star: "star",
};

export function tikzDiagram(t: Translator, description: Description): string {
  const { boxes, arrows } = layOut(description);
  const at = (x: number, y: number) => `(${x.toFixed(2)},${y.toFixed(2)})`;
  const box = ({ x, y, width, height }: (typeof boxes)[number], index: number) =>
    `\\node[draw, rounded corners, minimum width=${width.toFixed(2)}em, minimum height=${height.toFixed(2)}em] at ${at(x, y)} {$${description.variables[index]?.symbol.latex}$};`;
  const arrow = ({ points, label, rates }: (typeof arrows)[number]) => [
    `\\draw[-stealth, rounded corners=0.3em] ${points.map((point) => at(...point)).join(" -- ")};`,
    `\\node[align=center] at ${at(label.x, label.y)} {${labelLines(rates)
      .map((rate) => `{$\\displaystyle ${mathsLatex(t, rate)}$}`)
      .join(" \\\\ ")}};`,
  ];
  return [
    "\\fit{\\begin{tikzpicture}[x=1em, y=-1em]",
    ...boxes.map(box),
    ...arrows.flatMap(arrow),
    "\\end{tikzpicture}}",
  ].join("\n");
}

const short = (value: number) => Number(value.toPrecision(5));

function coordinates(x: Numbers, y: Numbers): string {
  const stride = Math.ceil(x.length / 300);
  return `coordinates {${Array.from(x, (value, i) => (i % stride ? "" : `(${short(value)},${short(y[i] ?? 0)}) `)).join("")}}`;
}

function plot(layer: Layer, index: number, layers: readonly Layer[]): string {
  const isNamed = layer.label && layers.findIndex(({ label }) => label === layer.label) === index;
  const add = (style: string, x: Numbers, y: Numbers, end = "") =>
    `\\addplot[${style}${isNamed ? "" : ", forget plot"}] ${coordinates(x, y)}${end};${isNamed ? ` \\addlegendentry{${escapeLatex(layer.label ?? "")}}` : ""}`;
  switch (layer.type) {
    case "line":
      return add(layer.dash ? "gray, dashed" : layer.color === "muted" ? "gray" : "thick", layer.x, layer.y);
    case "region":
      return add("draw=none, fill=black!10, area legend", layer.x, layer.y, " -- cycle");
    case "points":
      return add(`only marks, mark size=2.5pt, mark=${MARKS[layer.shape ?? ""] ?? "x"}`, layer.x, layer.y);
    case "text":
      return `\\node[gray, font=\\footnotesize] at (axis cs:${short(layer.x)},${short(layer.y)}) {${escapeLatex(layer.text)}};`;
    default:
      return "";
  }
}

export function pgfFigure(t: Translator, { title, x, y, layers, equalAspect }: Figure): string {
  const axis = (letter: string, { label, range }: Axis) => [
    `${letter}label={${escapeLatex(label ?? "")}}`,
    ...(range ? [`${letter}min=${short(range[0] ?? 0)}`, `${letter}max=${short(range[1] ?? 0)}`] : []),
  ];
  const options = [
    `title={${escapeLatex(title ?? "")}}`,
    "width=7cm, height=6cm, scaled ticks=false, grid, axis on top, grid style={black!8}, font=\\small, legend columns=2, legend cell align=left, legend style={column sep=0.4em, at={(0.5,-0.28)}, anchor=north, draw=none}",
    ...axis("x", x),
    ...axis("y", y),
    ...(equalAspect ? ["axis equal"] : []),
    ...(t.decimal === "," ? ["/pgf/number format/use comma"] : []),
  ];
  return [
    `\\begin{tikzpicture}[baseline]\\begin{axis}[${options.join(", ")}]`,
    ...layers.map(plot).filter(Boolean),
    "\\end{axis}\\end{tikzpicture}",
  ].join("\n");
}
