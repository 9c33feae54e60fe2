/** A model's equations as Lince understood them. At school level a model of flows is a balance of gains and losses. */

import { css, html, nothing } from "lit";
import type { Description, Flow, Formula, Quantity } from "../api/types";
import { equation, formula } from "../controls";
import { isSignedOrSum } from "../controls/formula";
import { netChange } from "../diagram/arrows";
import type { Translator } from "../i18n";
import { M } from "./messages";

export const equationStyles = css`
  .equations { overflow-x: auto; overflow-y: hidden; padding-block: 0.15em; }
  .equations .event { display: flex; flex-wrap: wrap; align-items: baseline; column-gap: 0.6em; }
  .balance { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.3em 0.2em; padding-block: 0.4em; }
  .balance + .balance { border-top: 1px solid var(--rule); }
  .term { display: inline-flex; flex-direction: column; align-items: center; }
  .term small { min-width: 100%; max-width: 6.2em; margin-top: 0.25em; padding-top: 0.15em; border-top: 1px solid var(--edge); font-size: 0.76em; line-height: 1.15; text-align: center; color: var(--muted); }
  .signed { display: inline-flex; align-items: baseline; gap: 0.2em; }
`;

/** A gain or a loss is called births or deaths only where the model's own label for its one parameter says so. */
const BIRTH_WORDS = /\b(births?|nasc|natalidade)/i;
const DEATH_WORDS = /\b(deaths?|dies?\b|mortal|morte|morre)/i;

function meaningOf(t: Translator, { variables, parameters }: Description, flow: Flow, gains: boolean): string {
  const others = variables.filter(({ name }) => (gains ? netChange(flow, name) < 0 : netChange(flow, name) > 0));
  const names = t.list(others.map(({ label, glyph }) => t.pick(label) || glyph));
  if (names) return t(gains ? M.comeFrom : M.goTo, { names });
  const words = flow.rate.text.split(/[^\p{L}\p{N}_]+/u);
  const causes = parameters
    .filter(({ name }) => words.includes(name))
    .map(({ label }) => Object.values(label).join(" "));
  const plain = causes.length === 1 && (gains ? BIRTH_WORDS : DEATH_WORDS).test(causes.join());
  return t(gains ? M[plain ? "births" : "gain"] : M[plain ? "deaths" : "loss"]);
}

/** A recurrence's rate, with each variable in it marked as the present term. */
function atStepN({ kind, variables, time }: Description, rate: Formula): string {
  if (kind !== "discrete" || rate.text.includes("[")) return rate.mathml;
  const marked = (mathml: string, { symbol }: Quantity) =>
    mathml.replaceAll(
      symbol.mathml.replace(/^<mrow>(.*)<\/mrow>$/, "$1"),
      (name) => `<msub><mrow>${name}</mrow>${time.symbol.mathml}</msub>`,
    );
  return variables.reduce(marked, rate.mathml);
}

function balances(t: Translator, description: Description) {
  const term = (mathml: string, meaning: string) =>
    html`<span class="term">${formula(t, { mathml }, true)}<small>${meaning}</small></span>`;
  const sign = (text: string) => formula(t, { mathml: `<mtext>${text}</mtext>` });
  const n = description.time.symbol.mathml;
  return description.variables.map(({ name, symbol: { mathml: x } }) => {
    const flows = description.flows.filter((flow) => netChange(flow, name) !== 0);
    const terms = flows.map((flow, index) => {
      const change = netChange(flow, name);
      const plus = index > 0 || description.kind === "discrete" ? "+" : "";
      const bare = atStepN(description, flow.rate);
      const rate = isSignedOrSum(flow.rate) ? `<mrow><mo>(</mo>${bare}<mo>)</mo></mrow>` : bare;
      const times = Math.abs(change) === 1 ? "" : `<mn>${Math.abs(change)}</mn><mo>×</mo>`;
      return html`<span class="signed">${sign(change > 0 ? plus : "−")}${term(times + rate, meaningOf(t, description, flow, change > 0))}</span>`;
    });
    const opening =
      description.kind === "discrete"
        ? [
            term(`<msub><mrow>${x}</mrow><mrow>${n}<mo>+</mo><mn>1</mn></mrow></msub>`, t(M.next)),
            sign("="),
            term(`<msub><mrow>${x}</mrow>${n}</msub>`, t(M.now)),
          ]
        : [
            term(`<mrow>${x}</mrow><mo lspace="0" rspace="0">′</mo>`, t(M.change)),
            sign(flows.length ? "=" : "=\u00a00"),
          ];
    return html`<div class="balance">${opening}${terms}</div>`;
  });
}

export function showsBalances(t: Translator, { flows }: Description): boolean {
  return t.level === "school" && flows.length > 0;
}

/** Needs `equationStyles`. */
export function equations(t: Translator, description: Description) {
  const { kind, helpers, events, incidence, exact } = description;
  const line = (source: Formula) => equation(t, source);
  const event = ({ kind, trigger, changes }: Description["events"][number]) =>
    html`<div class="event"><span class="muted">${t.rich(M[kind], { trigger: formula(t, trigger) })}</span>${changes.map(line)}</div>`;
  const closedForms = Object.values(exact);
  return html`<div class="equations" role="group" aria-label=${t(M[kind])} tabindex="0">
      ${showsBalances(t, description) ? balances(t, description) : description.equations.map(line)}
      ${helpers.map(({ definition }) => line(definition))} ${events.map(event)}
      ${closedForms.length ? html`<details><summary class="hint">${t(M.exact)}</summary>${closedForms.map(line)}</details>` : nothing}
    </div>
    ${incidence ? html`<p class="hint">${t(M[incidence])}</p>` : nothing}`;
}
