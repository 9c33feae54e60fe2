/** MathML as placed pieces of text, for pictures that leave the browser: few programs draw MathML inside SVG. */

export const FONT = '"Times New Roman", Times, serif';

/** In em, with y downwards. Text stands on its baseline. */
export type Mark =
  | { text: string; x: number; y: number; size: number; italic: boolean; series: number | undefined }
  | { bar: number; x: number; y: number };

/** Centred on the line y = 0. */
export interface Setting {
  width: number;
  height: number;
  marks: Mark[];
}

export function moved({ marks }: Setting, x: number, y: number): Mark[] {
  return marks.map((mark) => ({ ...mark, x: mark.x + x, y: mark.y + y }));
}

export function fontOf(size: number, italic: boolean): string {
  return `${italic ? "italic " : ""}${size}px ${FONT}`;
}

let ruler: CanvasRenderingContext2D | null | undefined;

export function word(text: string, size: number, italic = false, series?: number, padding = 0): Setting {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (ruler) ruler.font = fontOf(100, italic);
  const width = ((ruler?.measureText(text).width ?? 0) / 100 + 2 * padding) * size;
  return { width, height: 1.1 * size, marks: [{ text, x: padding * size, y: 0.28 * size, size, italic, series }] };
}

function row(parts: Setting[]): Setting {
  const whole: Setting = { width: 0, height: Math.max(0, ...parts.map(({ height }) => height)), marks: [] };
  for (const part of parts) {
    whole.marks.push(...moved(part, whole.width, 0));
    whole.width += part.width;
  }
  return whole;
}

export function stack(parts: Setting[]): Setting {
  const width = Math.max(0, ...parts.map((part) => part.width));
  const height = parts.reduce((sum, part) => sum + part.height, 0);
  let top = -height / 2;
  const place = (part: Setting) => {
    top += part.height;
    return moved(part, (width - part.width) / 2, top - part.height / 2);
  };
  return { width, height, marks: parts.flatMap(place) };
}

function set(node: Element, size: number): Setting {
  const { localName: tag, children } = node;
  const text = (node.textContent ?? "").replace(/[\u2061-\u2064]/g, "");
  const series = /^s\d$/.test(node.className) ? Number(node.className.slice(1)) : undefined;
  if (tag === "mi")
    return word(
      text,
      size,
      text.length === 1 && !/[Γ-Ω]/.test(text) && !node.hasAttribute("mathvariant"),
      series,
      0.02,
    );
  if (tag === "mo") return word(text, size, false, undefined, /[+−=<>≤≥≠×]/.test(text) ? 0.2 : 0);
  if (!children.length) return word(text, size, false, undefined, tag === "mspace" ? 0.08 : 0);
  const isScripted = /^msu[bp]/.test(tag);
  const parts = [...children].map((child, index) => set(child, isScripted && index > 0 ? 0.7 * size : size));
  const [first = row([]), ...rest] = parts;
  if (isScripted) {
    const marks = rest.flatMap((script, index) =>
      moved(script, first.width, (tag === "msup" || index ? -0.3 : 0.28) * size),
    );
    return {
      ...first,
      width: first.width + Math.max(...rest.map(({ width }) => width)),
      marks: [...first.marks, ...marks],
    };
  }
  if (tag === "mfrac") {
    const whole = stack(parts);
    const bar = { bar: whole.width, x: 0, y: first.height - whole.height / 2 - 0.03 };
    return { ...whole, width: whole.width + 0.2, marks: moved({ ...whole, marks: [...whole.marks, bar] }, 0.1, 0) };
  }
  if (tag === "msqrt") return row([word("√(", size), ...parts, word(")", size)]);
  if (tag === "mtd") return row([...parts, word(" ", size, false, undefined, 0.2)]);
  return tag === "mtable" ? stack(parts) : row(parts);
}

/** The MathML must be the engine's. */
export function typeset(mathml: string, size = 1): Setting {
  const math = new DOMParser().parseFromString(`<math>${mathml}</math>`, "text/html").body.firstElementChild;
  return math ? set(math, size) : row([]);
}
