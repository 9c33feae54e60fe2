/** A fit in figures and in words. */

import { html, nothing } from "lit";
import type { Estimate, Fit } from "../../api/fit";
import { table } from "../../controls";
import { adjustables } from "../../workbench/setup";
import type { ViewContext } from "../view";
import { glyphOf } from "./choices";
import { M } from "./messages";
import type { Plan } from "./plan";

/** How far the present values are from the data. It follows the sliders. */
export function errorFacts({ t, level }: ViewContext, measured: Fit | undefined, fit: Fit | undefined) {
  const fact = (name: string, hint: string, value: number | undefined, digits: number) =>
    html`<div title=${hint}><dt>${name}</dt><dd>${t.number(value ?? NaN, digits)}</dd></div>`;
  return html`<dl class="facts">
    ${fact(t(M.sse), t(M.sseHint), measured?.sse, 6)} ${fact(t(M.rmse), t(M.rmseHint), measured?.rmse, 3)}
    ${fit && level === "university" ? fact("AIC", t(M.aicHint), fit.aic, 4) : nothing}
  </dl>`;
}

export function estimates(context: ViewContext, plan: Plan, fit: Fit) {
  const { t, description, level } = context;
  const row = (glyph: string, { value, standardError, interval: [low, high] }: Estimate) => {
    if (standardError === Infinity)
      return [glyph, t.number(value, 5), ...(level === "school" ? [] : ["—"]), t(M.undetermined)];
    const interval = Number.isNaN(low) ? "—" : t(M.fromTo, { low: t.number(low, 4), high: t.number(high, 4) });
    return [glyph, t.number(value, 5), ...(level === "school" ? [] : [t.number(standardError, 2)]), interval];
  };
  const free = adjustables(description).flatMap((quantity) => {
    const [value, standardError, interval] = [
      fit.params[quantity.name],
      fit.standardErrors[quantity.name],
      fit.intervals[quantity.name],
    ];
    if (value === undefined || standardError === undefined || !interval) return [];
    return [row(glyphOf(context, plan, quantity), { value, standardError, interval })];
  });
  const derived = description.helpers.flatMap(({ name, glyph }) => {
    const estimate = Object.hasOwn(fit.derived, name) && fit.derived[name];
    return estimate ? [row(glyph, estimate)] : [];
  });
  const head = ["", t(M.estimate), ...(level === "school" ? [] : [t(M.standardError)]), t(M.interval)];
  return html`<div class="stack estimates">
    ${table({ t, caption: t(M.estimates), hideCaption: true, head, rows: [...free, ...derived] })}
    <p class="hint">${t(M.intervalsHint)}</p>
  </div>`;
}

export function fitSentence({ t }: ViewContext, plan: Plan, fit: Fit | undefined): string {
  if (!fit) return t(M.invitation);
  const miss =
    plan.options.scale === "log" ? t(M.byFactor, { factor: t.number(Math.exp(fit.rmse), 3) }) : t.number(fit.rmse, 3);
  return t(fit.status === "ok" ? M.fitted : M.fittedSoFar, { miss, count: fit.points });
}
