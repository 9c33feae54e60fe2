/** The view's sliders and choices. */

import { html, nothing } from "lit";
import { button, equation, formula, segmented, select, slider, toggle } from "../../controls";
import { MOST_SEEDS } from "../pair";
import type { ViewContext } from "../view";
import { M } from "./messages";
import type { Scene } from "./results";
import { DISEASES, KINDS, type Kind, MOST_DEGREE, MOST_NODES, type NetworkSetup, STRATEGIES } from "./setup";

/** What is said about particular nodes means nothing in another network. */
export const NO_NODES = { infected: null, vaccinated: null, doses: null } as const;

const sub = (letter: string, index: string) => `<msub><mi>${letter}</mi><mi>${index}</mi></msub>`;
const NOT_ILL = `<mo stretchy="false">(</mo><mn>1</mn><mo>−</mo>${sub("x", "i")}<mo stretchy="false">)</mo>`;
const PRESSURE = `<munder><mo>∑</mo><mi>j</mi></munder><msub><mi>A</mi><mrow><mi>i</mi><mi>j</mi></mrow></msub>${sub("x", "j")}`;
const slope = (letter: string) => `<msubsup><mi>${letter}</mi><mi>i</mi><mo>′</mo></msubsup><mo>=</mo>`;
const SI = `${slope("x")}<mrow><mi>β</mi>${NOT_ILL}${PRESSURE}</mrow>`;
const RECOVERY = `<mrow><mo form="infix">−</mo><mi>γ</mi>${sub("x", "i")}</mrow>`;
const INFECTION = `<mi>β</mi>${sub("s", "i")}${PRESSURE}`;
const EQUATIONS = {
  si: [SI],
  sis: [SI + RECOVERY],
  sir: [`${slope("s")}<mrow><mo>−</mo>${INFECTION}</mrow>`, `${slope("x")}<mrow>${INFECTION}</mrow>${RECOVERY}`],
};

const group = (title: string, content: unknown) =>
  html`<div class="stack group"><h2 class="eyebrow">${title}</h2>${content}</div>`;

function shape({ t, settings }: ViewContext, { kind, family }: NetworkSetup, onPaste: () => void) {
  const onKind = (kind: Kind) => {
    settings.set({ ...NO_NODES, kind, nodes: null, beta: null, end: null, step: null, tap: null });
    if (kind === "pasted") onPaste();
  };
  const isRandom = ["scale-free", "small-world", "random"].includes(kind);
  const hasDegree = isRandom || kind === "ring";
  const onNodes = (nodes: number) =>
    settings.set(
      Object.keys(NO_NODES).some((key) => settings.text(key) !== undefined) ? { ...NO_NODES, nodes } : { nodes },
    );
  const step = kind === "random" ? 0.5 : 2;
  const max = MOST_NODES[kind === "complete" ? kind : "other"];
  const another = () => settings.set({ ...NO_NODES, graphSeed: (family.seed % MOST_SEEDS) + 1 });
  const options = KINDS.map((value) => ({ value, label: t(M[value === "random" ? "randomGraph" : value]) }));
  return [
    html`<div class="row kind">${select({ label: t(M.network), hideLabel: true, value: kind, options, onChange: onKind })}
      ${isRandom ? button({ label: t(M.another), icon: "dice", iconOnly: true, onClick: another }) : nothing}
      ${kind === "pasted" ? button({ label: t(M.editText), icon: "edit", iconOnly: true, onClick: onPaste }) : nothing}</div>`,
    hasDegree || kind === "lattice" || kind === "complete"
      ? slider({ t, label: t(M.nodes), value: family.nodes, min: 2, max, log: true, integer: true, onInput: onNodes })
      : nothing,
    hasDegree
      ? slider({
          t,
          label: t(M.degree),
          value: family.degree,
          min: step,
          max: MOST_DEGREE,
          step,
          onInput: (degree) => settings.set({ degree }),
        })
      : nothing,
    kind === "small-world"
      ? slider({
          t,
          label: t(M.rewiring),
          value: family.rewiring,
          min: 0,
          max: 1,
          onInput: (rewiring) => settings.set({ rewiring }),
        })
      : nothing,
  ];
}

function illness({ t, settings }: ViewContext, { options }: NetworkSetup) {
  const rate = (key: "beta" | "gamma", glyph: string) => {
    const symbol = formula(t, { mathml: `<mi>${glyph}</mi>` });
    const onInput = (value: number) => settings.set({ [key]: value });
    return slider({
      t,
      symbol,
      glyph,
      label: t(M[key]),
      value: options[key],
      min: 0,
      max: 1,
      step: 0.005,
      elastic: true,
      onInput,
    });
  };
  return [
    segmented({
      label: t(M.disease),
      value: options.disease,
      options: DISEASES.map((value) => ({ value, label: value.toUpperCase() })),
      onChange: (disease) => settings.set({ disease }),
    }),
    html`<p class="hint">${t(M[options.disease])}</p>`,
    rate("beta", "β"),
    options.disease === "si" ? nothing : rate("gamma", "γ"),
    slider({
      t,
      label: t(M.duration),
      value: options.end,
      min: 1,
      max: 200,
      log: true,
      elastic: true,
      onInput: (end) => settings.set({ end }),
    }),
  ];
}

function vaccines({ t, settings }: ViewContext, { options }: NetworkSetup, nodes: number) {
  const onInput = (doses: number) => settings.set({ doses });
  const clear = () => settings.set({ vaccinated: null, doses: null });
  return [
    slider({
      t,
      label: t(M.doses),
      value: options.doses,
      min: 0,
      max: Math.max(1, nodes - 1),
      integer: true,
      color: 3,
      onInput,
    }),
    html`<div class="row">${segmented({
      label: t(M.strategy),
      value: options.strategy,
      options: STRATEGIES.map((value) => ({ value, label: t(M[value]) })),
      onChange: (strategy) => settings.set({ strategy, doses: options.doses || Math.ceil(nodes / 10) }),
    })}${options.doses || options.vaccinated.length ? button({ label: t(M.noVaccines), icon: "trash", iconOnly: true, onClick: clear }) : nothing}</div>`,
  ];
}

function nodeEquations({ t, settings }: ViewContext, { options }: NetworkSetup, scene: Scene | undefined) {
  const step = settings.number("step", 0, 0, 1e6) || (scene?.equations?.stepped.step ?? 0.1);
  const symbol = formula(t, { mathml: '<mi mathvariant="normal">Δ</mi><mi>t</mi>' });
  const onInput = (step: number) => settings.set({ step });
  return [
    html`<div>${EQUATIONS[options.disease].map((mathml) => equation(t, { mathml }))}</div><p class="hint">${t(M.meaning)}</p>`,
    slider({
      t,
      symbol,
      glyph: "Δt",
      label: t(M.step),
      value: step,
      min: 0.01,
      max: 5,
      log: true,
      elastic: true,
      onInput,
    }),
    toggle({
      label: t(M.paintChances),
      checked: settings.flag("chances"),
      onChange: (on) => settings.set({ chances: on || null }),
    }),
  ];
}

export function panel(context: ViewContext, setup: NetworkSetup, scene: Scene | undefined, onPaste: () => void) {
  const { t, level } = context;
  return [
    group(t(M.network), shape(context, setup, onPaste)),
    group(t(M.disease), illness(context, setup)),
    group(t(M.vaccination), vaccines(context, setup, scene?.network.nodes ?? setup.family.nodes)),
    level === "university" ? group(t(M.equationsTitle), nodeEquations(context, setup, scene)) : nothing,
  ];
}
