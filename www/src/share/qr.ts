import { html, type TemplateResult } from "lit";
import { encode } from "uqr";

/** The most bytes that a QR code holds. */
const CAPACITY = 2953;
/** Past this many, a phone no longer reads the code from across a room. */
export const LEGIBLE = 700;

/** Dark on white in either theme, as scanners expect. Undefined where the text is too long. */
export function qrCode(text: string, label: string): TemplateResult | undefined {
  if (new TextEncoder().encode(text).length > CAPACITY) return undefined;
  const { size, data } = encode(text, { ecc: "L", boostEcc: true, border: 4 });
  const path = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return html`<svg class="qr" viewBox="0 0 ${size} ${size}" role="img" aria-label=${label} shape-rendering="crispEdges">
    <rect width=${size} height=${size} fill="#fff" /><path d=${path} fill="#000" />
  </svg>`;
}
