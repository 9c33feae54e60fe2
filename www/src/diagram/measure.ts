export interface Size {
  width: number;
  height: number;
}

function textWidth(tag: string, text: string): number {
  const characters = [...text.replace(/&\w+;/g, "<").replace(/[\u2061-\u2064]/g, "")];
  const width = (character: string) =>
    /[+−=<≤≥≠×]/.test(character)
      ? 1.25
      : /[(),.;|[\]Iijlft]/.test(character)
        ? 0.42
        : /[A-Zmw]/.test(character)
          ? 0.78
          : 0.57;
  return characters.reduce((sum, character) => sum + width(character), tag === "mi" && characters.length > 1 ? 0.2 : 0);
}

function combine(tag: string, parts: Size[]): Size {
  const widths = parts.map(({ width }) => width);
  const heights = parts.map(({ height }) => height);
  const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
  if (tag === "mfrac" || tag === "mtable") return { width: Math.max(0, ...widths) + 0.25, height: sum(heights) };
  // A row of cases has padded cells, and may say "otherwise" in any language.
  if (tag === "mtr")
    return { width: (widths[0] ?? 0) + Math.max(6, widths[1] ?? 0) + 1.6, height: Math.max(...heights) + 0.2 };
  const scripted = /^msu[bp]/.test(tag);
  const width = scripted ? (widths[0] ?? 0) + 0.75 * Math.max(0, ...widths.slice(1)) : sum(widths);
  return { width: width + (tag === "msqrt" ? 0.9 : 0), height: Math.max(1.15, ...heights) + (scripted ? 0.15 : 0) };
}

/** Roughly how large some MathML is in display style, in em. It needs no browser, so an export lays out the same. */
export function measure(mathml: string): Size {
  const open: { tag: string; parts: Size[] }[] = [{ tag: "math", parts: [] }];
  for (const [, closing, tag, empty, text] of mathml.matchAll(/<(\/?)(\w+)[^>]*?(\/?)>|([^<]+)/g)) {
    const inner = open.at(-1);
    if (!inner || empty) continue;
    if (text) inner.parts.push({ width: textWidth(inner.tag, text), height: 0 });
    else if (!closing) open.push({ tag: tag ?? "", parts: [] });
    else open.at(-2)?.parts.push(combine(open.pop()?.tag ?? "", inner.parts));
  }
  return combine("math", open[0]?.parts ?? []);
}
