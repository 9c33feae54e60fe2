/** The flow diagram as a file for a report: on white, with its title, what each letter stands for, and the values. */

import { localMathml } from "../controls";
import { pngOf } from "../figure/export";
import { lightPalette } from "../figure/look";
import type { Color } from "../figure/spec";
import type { ViewContext } from "../views/view";
import { nameOf } from "../workbench/words";
import { labelLines, layOut, type Placed } from "./layout";
import { arrowPaths } from "./paths";
import { FONT, fontOf, type Mark, moved, type Setting, stack, typeset, word } from "./typeset";

/** In em. */
const [MARGIN, LEAST_WIDTH, NOTE_SIZE] = [1, 22, 0.65];
const PIXELS_IN_EM = { svg: 22, png: 66 };
/** Phones give no larger canvas. */
const LONGEST_SIDE = 4096;

interface Outline {
  path: string;
  color: Color;
  fill: number;
  stroke: number;
}

const css = (color: Color) => `#${lightPalette(color).toString(16).padStart(6, "0")}`;

function wrapped(items: string[], width: number): Setting[] {
  const lines: string[] = [];
  for (const item of items) {
    const longer = `${lines.at(-1)}; ${item}`;
    if (lines.length && word(longer, NOTE_SIZE).width <= width) lines[lines.length - 1] = longer;
    else lines.push(item);
  }
  return lines.map((line) => ({ ...word(line, NOTE_SIZE), height: 1.4 * NOTE_SIZE }));
}

/** The diagram has its corner at (0, 0); the sheet around it starts at `left` and `top`. */
function sheet({ t, description, title, caption }: ViewContext) {
  const diagram = layOut(description);
  const centred = (setting: Setting, { x, y }: Pick<Placed, "x" | "y">) => moved(setting, x - setting.width / 2, y);
  const legend = description.variables.filter(({ label }) => t.pick(label)).map((variable) => nameOf(t, variable));
  const heading = word(title, 1);
  const room = Math.max(diagram.width, heading.width, LEAST_WIDTH);
  const notes = stack([...wrapped(legend, room), ...wrapped(caption.split("; "), room)]);
  const marks: Mark[] = [
    ...centred(heading, { x: diagram.width / 2, y: -1.3 }),
    ...centred(notes, { x: diagram.width / 2, y: diagram.height + 0.7 + notes.height / 2 }),
    ...diagram.boxes.flatMap((box, index) =>
      centred(typeset(localMathml(t, description.variables[index]?.symbol ?? { mathml: "" }), 1.25), box),
    ),
    ...diagram.arrows.flatMap(({ label, rates }) =>
      centred(stack(labelLines(rates).map((rate) => typeset(localMathml(t, rate)))), label),
    ),
  ];
  const outlines: Outline[] = [
    ...diagram.boxes.map(({ x, y, width, height }, color) => ({
      path: `M${x - width / 2} ${y - height / 2}h${width}v${height}h${-width}Z`,
      color,
      fill: 0.1,
      stroke: 0.09,
    })),
    ...diagram.arrows.flatMap(({ points }): Outline[] => {
      const { line, head } = arrowPaths(points);
      return [
        { path: line, color: "muted", fill: 0, stroke: 0.08 },
        { path: head, color: "muted", fill: 1, stroke: 0.01 },
      ];
    }),
    ...marks.flatMap((mark): Outline[] =>
      "bar" in mark ? [{ path: `M${mark.x} ${mark.y}h${mark.bar}`, color: "ink", fill: 0, stroke: 0.05 }] : [],
    ),
  ];
  const width = Math.max(room, notes.width) + 2 * MARGIN;
  const top = -1.8 - MARGIN;
  const height = diagram.height + 0.7 + notes.height + MARGIN - top;
  return {
    left: (diagram.width - width) / 2,
    top,
    width,
    height,
    outlines,
    texts: marks.filter((mark) => "text" in mark),
  };
}

export function diagramSvg(context: ViewContext): string {
  const { left, top, width, height, outlines, texts } = sheet(context);
  const scale = PIXELS_IN_EM.svg;
  const px = (em: number) => (em * scale).toFixed(1);
  const escaped = (text: string) =>
    text.replace(/\p{Cc}|[\ufffe\uffff]/gu, " ").replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const shapes = outlines.map(
    ({ path, color, fill, stroke }) =>
      `<path d="${path}" fill="${css(color)}" fill-opacity="${fill}" stroke="${css(color)}" stroke-width="${stroke}"/>`,
  );
  const words = texts.map(
    ({ text, x, y, size, italic, series }) =>
      `<text x="${px(x)}" y="${px(y)}" font-size="${px(size)}" font-style="${italic ? "italic" : "normal"}" fill="${css(series ?? "ink")}">${escaped(text)}</text>`,
  );
  const size = `width="${px(width)}" height="${px(height)}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="${[left, top, width, height].map(px).join(" ")}" font-family='${FONT}'>
<title>${escaped(context.title)}</title>
<rect x="${px(left)}" y="${px(top)}" ${size} fill="#fff"/>
<g transform="scale(${scale})" stroke-linejoin="round">${shapes.join("\n")}</g>
${words.join("\n")}
</svg>
`;
}

export function diagramPng(context: ViewContext): Promise<Blob> {
  const { left, top, width, height, outlines, texts } = sheet(context);
  const scale = Math.min(PIXELS_IN_EM.png, LONGEST_SIDE / Math.max(width, height));
  const canvas = Object.assign(document.createElement("canvas"), { width: width * scale, height: height * scale });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.setTransform(scale, 0, 0, scale, -left * scale, -top * scale);
  for (const { path, color, fill, stroke } of outlines) {
    Object.assign(pen, {
      fillStyle: css(color),
      strokeStyle: css(color),
      lineWidth: stroke,
      lineJoin: "round",
      globalAlpha: fill,
    });
    pen.fill(new Path2D(path));
    pen.globalAlpha = 1;
    pen.stroke(new Path2D(path));
  }
  pen.resetTransform();
  for (const { text, x, y, size, italic, series } of texts) {
    Object.assign(pen, { font: fontOf(size * scale, italic), fillStyle: css(series ?? "ink") });
    pen.fillText(text, (x - left) * scale, (y - top) * scale);
  }
  return pngOf(canvas);
}
