/** A short reminder of the model language, and whole examples to start from. */

import { css, html } from "lit";
import { button } from "../controls";
import { type Message, messages, type Translator } from "../i18n";

const M = messages({
  title: { en: "How to write a model", pt: "Como se escreve um modelo" },
  startFrom: { en: "Start from an example:", pt: "Começar por um exemplo:" },
  asTyped: {
    en: "β and beta are the same, as are 2x and 2*x, x² and x^2, and 0,5 and 0.5. Functions: exp, ln, sqrt, abs, sin, cos, min, max, if(condition; then; else).",
    pt: "Tanto faz escrever β ou beta, 2x ou 2*x, x² ou x^2, 0,5 ou 0.5. Funções: exp, ln, sqrt, abs, sen, cos, min, max, if(condição; se sim; se não).",
  },
});

const LINES: [code: string, meaning: Message][] = [
  ["P' = r*P", { en: "a differential equation; or dP/dt", pt: "equação diferencial; ou dP/dt" }],
  ["u[n+1] = 2*u[n]", { en: "a recurrence", pt: "recorrência" }],
  ["S -> I : beta*S*I", { en: "a flow from S to I, and its rate", pt: "fluxo de S para I, e a sua taxa" }],
  ["-> S : b\nS -> : m*S", { en: "births and deaths", pt: "nascimentos e mortes" }],
  [
    "r = 0.5 in 0..2",
    { en: "a parameter and its slider", pt: "parâmetro e o seu cursor", br: "parâmetro e seu controle" },
  ],
  ["N = S + I", { en: "a quantity made of others", pt: "quantidade auxiliar" }],
  ["P(0) = 10\nu[0] = 1", { en: "initial values", pt: "valores iniciais" }],
  [
    "t in 0..50",
    { en: "the range; n in a recurrence", pt: "intervalo; n numa recorrência", br: "intervalo; n em uma recorrência" },
  ],
  ["at 30: S = S/2", { en: "an event; also every 1: and when I > 9:", pt: "evento; também every 1: e when I > 9:" }],
  ["# …", { en: "a comment", pt: "comentário" }],
];

const EXAMPLES: [title: Message, text: string][] = [
  [
    { en: "Epidemic", pt: "Epidemia" },
    "S -> I : beta*S*I\nI -> R : gamma*I\nbeta = 0.001\ngamma = 0.2\nS(0) = 499\nI(0) = 1\nR(0) = 0\nt in 0..60",
  ],
  [
    { en: "Prey and predator", pt: "Presa e predador" },
    "x' = a*x - b*x*y\ny' = c*x*y - d*y\na = 1\nb = 0.1\nc = 0.02\nd = 0.5\nx(0) = 40\ny(0) = 5\nt in 0..40",
  ],
  [{ en: "Fibonacci", pt: "Fibonacci" }, "u[n+2] = u[n+1] + u[n]\nu[0] = 1\nu[1] = 1\nn in 0..12"],
  [
    { en: "A daily dose", pt: "Uma dose por dia" },
    "C' = -k*C\nevery 24: C = C + dose\nk = 0.05\ndose = 10\nC(0) = 10\nt in 0..168",
  ],
];

export const cribStyles = css`
  .crib dl { display: grid; grid-template-columns: auto 1fr; gap: 0.45em 1em; margin: 0.4em 0 0; font-size: 0.93em; }
  .crib dt { white-space: pre; }
  .crib dd { margin: 0; color: var(--muted); }
`;

export function crib(t: Translator, onExample: (text: string) => void) {
  const local = (code: string) => code.replace(/(\d)\.(\d)/g, `$1${t.decimal}$2`);
  return html`<details class="crib">
    <summary>${t(M.title)}</summary>
    <div class="stack">
      <dl>${LINES.map(([code, meaning]) => html`<dt><code>${local(code)}</code></dt><dd>${t(meaning)}</dd>`)}</dl>
      <p class="hint">${t(M.asTyped)}</p>
      <p>${t(M.startFrom)}</p>
      <div class="row">${EXAMPLES.map(([title, text]) => button({ label: t(title), onClick: () => onExample(local(text)) }))}</div>
    </div>
  </details>`;
}
