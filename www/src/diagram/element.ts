import { css, html, svg } from "lit";
import type { Description } from "../api/types";
import { define, formula, LinceElement, styled } from "../controls";
import { messages, type Translator } from "../i18n";
import type { Arrow } from "./arrows";
import { labelLines, layOut, type Placed } from "./layout";
import { arrowPaths } from "./paths";

const M = messages({
  diagram: { en: "Flow diagram: {flows}.", pt: "Diagrama de fluxos: {flows}." },
  between: { en: "from {from} to {to} at the rate {rate}", pt: "de {from} para {to} à taxa {rate}" },
  into: { en: "into {to} at the rate {rate}", pt: "entrada em {to} à taxa {rate}" },
  outOf: { en: "out of {from} at the rate {rate}", pt: "saída de {from} à taxa {rate}" },
});

type Flows = Pick<Description, "variables" | "flows">;

/** They need a parent that is a size container. */
export const diagramStyles = css`
  .scroll:has(> .picture) { padding-block: 0.2em; }
  .picture { position: relative; margin-inline: auto; font-size: clamp(0.68em, 100cqw / var(--width), 1.15em); width: calc(var(--width) * 1em); height: calc(var(--height) * 1em); }
  .picture svg { position: absolute; inset: 0; width: 100%; height: 100%; }
  .picture .line { fill: none; stroke: var(--muted); stroke-width: 0.08; }
  .picture .head { fill: var(--muted); }
  .picture rect { fill: currentColor; fill-opacity: 0.1; stroke: currentColor; stroke-width: 0.09; }
  .picture .at { position: absolute; left: calc(var(--x) * 1em); top: calc(var(--y) * 1em); translate: -50% -50%; display: grid; justify-items: center; line-height: 1.15; white-space: nowrap; }
  .picture math { font-size: 1em; }
  .picture .name math { font-size: 1.25em; }
`;

function inWords(t: Translator, description: Flows, { from, to, rates }: Arrow): string {
  const glyph = (index: number | null) => description.variables[index ?? -1]?.glyph ?? "";
  const rate = rates.map(({ text }) => text).join(" + ");
  if (from === null) return t(M.into, { to: glyph(to), rate });
  return to === null
    ? t(M.outOf, { from: glyph(from), rate })
    : t(M.between, { from: glyph(from), to: glyph(to), rate });
}

export function diagramTemplate(t: Translator, description: Flows) {
  const { width, height, boxes, arrows } = layOut(description);
  const at = ({ x, y }: Placed) => styled({ "--x": x, "--y": y });
  const summary = t(M.diagram, { flows: arrows.map((arrow) => inWords(t, description, arrow)).join("; ") });
  return html`<div class="scroll" role="img" aria-label=${summary} tabindex="0">
      <div class="picture" ${styled({ "--width": width + 0.01, "--height": height })}>
        <svg viewBox="0 0 ${width} ${height}">
          ${arrows.map(({ points }) => arrowPaths(points)).map(({ line, head }) => svg`<path class="line" d=${line} /><path class="head" d=${head} />`)}
          ${boxes.map(
            (box, index) => svg`<rect class="s${index % 8}" x=${box.x - box.width / 2} y=${box.y - box.height / 2}
              width=${box.width} height=${box.height} rx="0.4" />`,
          )}
        </svg>
        ${description.variables.map(({ symbol, label }, index) => {
          const box = boxes[index];
          return box && html`<span class="at name" title=${t.pick(label)} ${at(box)}>${formula(t, symbol)}</span>`;
        })}
        ${arrows.map(({ label, rates }) => html`<span class="at" ${at(label)}>${labelLines(rates).map((rate) => formula(t, rate, true))}</span>`)}
      </div>
    </div>`;
}

/** `<lince-diagram .t=… .description=…>`. It shrinks to fit its width, and scrolls once the type would be too small. */
class FlowDiagram extends LinceElement {
  static override properties = { t: { attribute: false }, description: { attribute: false } };
  static override styles = [css`:host { container-type: inline-size; }`, diagramStyles];

  declare t: Translator;
  declare description: Flows;

  override render() {
    return diagramTemplate(this.t, this.description);
  }
}

define("lince-diagram", FlowDiagram);
