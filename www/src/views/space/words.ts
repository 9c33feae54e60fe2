/** What became of the population, and its front's speed beside the theory's. */

import { html, nothing } from "lit";
import type { FrontTheory } from "../../api/space";
import { equation, formula } from "../../controls";
import { facts } from "../pair";
import type { ViewContext } from "../view";
import type { Scene } from "./figures";
import { M } from "./messages";

const PULLED = "<mn>2</mn><msqrt><mi>r</mi><mi>D</mi></msqrt>";
const CUBIC =
  '<msqrt><mn>2</mn><mi>ρ</mi><mi>D</mi></msqrt><mo stretchy="false">(</mo><mn>1</mn><mo lspace="0" rspace="0">/</mo><mn>2</mn><mo>−</mo><mi>θ</mi><mo stretchy="false">)</mo>';
/** A front that would take this many runs to cross the line stands still. */
const RUNS_TO_CROSS = 2000;

const formulaOf = ({ kind, isCubic }: FrontTheory) => (kind === "pulled" ? PULLED : isCubic ? CUBIC : undefined);

/** The model with diffusion added. */
export function statement({ t, description, level }: ViewContext) {
  if (description.kind === "discrete") return html`<p class="hint">${t(M.generations)} ${t(M.noFlux)}</p>`;
  const [u, d] = [description.variables[0]?.symbol.mathml, '<mi mathvariant="normal">∂</mi>'];
  const byTime = `<mfrac><mrow>${d}${u}</mrow><mrow>${d}<mi>t</mi></mrow></mfrac>`;
  const byPlace = `<mfrac><mrow><msup>${d}<mn>2</mn></msup>${u}</mrow><mrow>${d}<msup><mi>x</mi><mn>2</mn></msup></mrow></mfrac>`;
  const growth = description.equations[0]?.mathml.replace(/^.*?<mrow><mo[^>]*>=<\/mo>/, "<mrow>");
  const mathml = `${byTime}<mo>=</mo>${growth}<mrow><mo form="infix">+</mo><mi>D</mi>${byPlace}</mrow>`;
  return html`${level === "university" ? equation(t, { mathml }) : nothing}<p class="hint">${t(M.noFlux)}</p>`;
}

export function speeds({ t, spread: { speed, theory } }: Scene) {
  if (speed === null && !theory) return nothing;
  const mathml = theory && t.level === "university" ? formulaOf(theory) : undefined;
  const gap = speed !== null && theory && Math.abs(theory.speed) > 1e-6 ? speed / theory.speed - 1 : undefined;
  const rate = t.number(theory?.rate ?? NaN, 4);
  const round = (value: number) => t.number(Math.abs(value) < 1e-9 ? 0 : value, 4);
  return html`<div class="row">${facts([
    [t(M.measured), speed === null ? "–" : round(speed)],
    theory ? [t(M.predicted), html`${mathml && html`${formula(t, { mathml })} = `}${round(theory.speed)}`] : false,
    gap !== undefined && [t(M.difference), t.percent(Number(gap.toFixed(4)), 2)],
  ])}${mathml && html`<p class="hint">${t(mathml === PULLED ? M.pulledRate : M.cubicRate, { rate })}</p>`}</div>`;
}

export function sentenceOf({ t, spread, extent }: Scene): string {
  const { outcome, theory, speed } = spread;
  if (spread.status !== "ok") return t(M.stopped);
  if (outcome === "everywhere") return t(M.everywhere);
  if (extent[0] === extent[1]) return t(M.empty);
  if (outcome === "dies-out") {
    const needs =
      theory?.threshold && theory.speed > 0 ? t(M.tooFew, { threshold: t.number(theory.threshold, 4) }) : "";
    return `${t(M.diesOut)} ${needs}`.trim();
  }
  if (speed === null || outcome === "spreads") return t(spread.diffusion ? M.spreads : M.still);
  const travel = Math.abs(speed) * ((spread.t.at(-1) ?? 0) - (spread.t[0] ?? 0));
  const stands = travel * RUNS_TO_CROSS < (spread.x.at(-1) ?? 0);
  const seen = stands ? t(M.stands) : t(M[outcome], { speed: t.number(Math.abs(speed), 3) });
  if (!theory) return `${seen} ${t(M.noTheory)}`;
  const expected = t.number(Number(theory.speed.toFixed(9)), 3);
  return `${seen} ${t(theory.kind === "pulled" ? M.pulled : M.settled, { speed: expected })}`;
}
