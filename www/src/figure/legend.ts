/** The legend, whose entries switch their layers on and off. */

import { html, nothing, svg, type TemplateResult } from "lit";
import { styled } from "../controls/element";
import type { Translator } from "../i18n";
import { colorVariable, idOf, legendLayers } from "./layers";
import { M } from "./messages";
import type { Dash, Figure, Layer, PointsLayer, Shape } from "./spec";

const DASHES: Record<Dash, string> = { solid: "none", dashed: "4 5", dotted: "0.1 4.3", "dash-dot": "7 4.5 0.1 4.5" };

/** Each shape, and its left half. */
const SHAPES: Record<Shape, [whole: string, half?: string]> = {
  circle: ["M0-4.5a4.5 4.5 0 100 9 4.5 4.5 0 100-9z", "M0-4.5a4.5 4.5 0 000 9z"],
  square: ["M-4-4h8v8h-8z", "M-4-4h4v8h-4z"],
  diamond: ["M0-5.5L5.5 0 0 5.5-5.5 0z", "M0-5.5v11L-5.5 0z"],
  triangle: ["M0-5l5.2 9H-5.2z", "M0-5v9h-5.2z"],
  "triangle-down": ["M0 5l5.2-9H-5.2z", "M0 5v-9h-5.2z"],
  star: [
    "M0-6L1.6-2.2 5.7-1.9 2.6.8 3.5 4.9 0 2.7-3.5 4.9-2.6.8-5.7-1.9-1.6-2.2z",
    "M0-6V2.7L-3.5 4.9-2.6.8-5.7-1.9-1.6-2.2z",
  ],
  cross: ["M-4-4l8 8M-4 4l8-8"],
  plus: ["M-5 0H5M0-5V5"],
};

function marker({ shape = "circle", fill = "filled" }: Partial<PointsLayer>) {
  const [whole, half] = SHAPES[shape];
  return svg`<path d=${whole} stroke-width=${half && fill === "filled" ? 0.5 : 1.5} class=${fill === "filled" ? "" : "hollow"} />
    ${fill === "half" && half ? svg`<path d=${half} stroke="none" />` : nothing}`;
}

function sample(layer: Layer) {
  switch (layer.type) {
    case "points":
      return marker(layer);
    case "density":
      return marker({});
    case "line":
    case "segments":
    case "rule": {
      const width = Math.min(3.5, layer.width ?? { line: 2.4, segments: 1.5, rule: 1 }[layer.type]);
      return svg`<path d="M-11 0H11" stroke-width=${width} stroke-dasharray=${DASHES[layer.dash ?? "solid"]}
          opacity=${Math.max(0.35, layer.opacity ?? 1)} />
        ${layer.type === "line" && layer.dots ? svg`<circle r="3" />` : nothing}`;
    }
    case "arrows":
      return svg`<path d="M-8 0H4M8 0L3-2.5v5z" />`;
    default:
      return svg`<path d="M-9-5H9V5H-9z" stroke="none" opacity=${Math.max(0.25, layer.opacity ?? (layer.type === "bars" ? 0.8 : 0))} />`;
  }
}

/** A small sample of a layer. */
export function legendKey(layer: Layer): TemplateResult {
  return html`<svg class="key" viewBox="-13 -7 26 14" aria-hidden="true"
    ${styled({ color: `var(${colorVariable(layer.color)})` })}>${sample(layer)}</svg>`;
}

export function legend(figure: Figure, hidden: readonly string[], t: Translator, onToggle: (id: string) => void) {
  const entries = legendLayers(figure).map((layer) => {
    const id = idOf(layer) ?? "";
    return html`<button type="button" class="entry" aria-pressed=${!hidden.includes(id)} @click=${() => onToggle(id)}
      >${legendKey(layer)}<span>${layer.label}</span></button>`;
  });
  return entries.length > 0
    ? html`<div class="legend" role="group" aria-label=${t(M.legend)}>${entries}</div>`
    : nothing;
}
