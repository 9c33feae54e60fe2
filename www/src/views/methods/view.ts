import { css, html, nothing } from "lit";
import { type Convergence, type Discretized, discretize, type MethodComparison } from "../../api/methods";
import type { Method } from "../../api/types";
import { button, define, equation, formula, noticeBox, segmented, select, slider } from "../../controls";
import type { Figure } from "../../figure/spec";
import { withModel } from "../../workbench/open-model";
import { Task } from "../../workbench/task";
import { AXES, chooser, chosen, planeChoosers, planeOf } from "../axes";
import { ViewElement } from "../view";
import { driftFigure, errorFigure, LOOKS, planeFigure, type Scene, timeFigure } from "./figures";
import { M } from "./messages";
import { driftSentence, orderSentence, runSentence } from "./sentences";

const MODES = ["time", "plane", "error", "drift", "recurrence"] as const;
type Mode = (typeof MODES)[number];

/** The slider goes from so many steps in the range to so few. */
const STEPS = { most: 2000, fewest: 4 };
const BUDGET_HERE = 0.02;

export default class MethodsView extends ViewElement {
  static override styles = css`
    .schemes .card { display: flex; flex-direction: column; gap: 0.6em; }
    .schemes button { align-self: start; margin-top: auto; }
    @media (max-width: 30em) {
      .segmented button { padding-inline: 0.5em; }
    }
  `;

  readonly #comparison = new Task<MethodComparison>(this);
  readonly #convergence = new Task<Convergence>(this);
  #scene: Scene | undefined;
  #orders: Convergence | undefined;

  get #range() {
    const { start, end } = this.context.options;
    return { start, end };
  }

  get #stepRange(): [number, number] {
    const { start, end } = this.#range;
    const rounded = (steps: number) => Number(((end - start) / steps).toPrecision(2));
    return [rounded(STEPS.most), rounded(STEPS.fewest)];
  }

  get #modes(): Mode[] {
    const hasPlane = this.context.description.variables.length > 1;
    const hasDrift = Boolean(this.#scene?.comparison.invariants.length);
    return MODES.filter((mode) => (mode !== "plane" || hasPlane) && (mode !== "drift" || hasDrift));
  }

  get #mode(): Mode {
    return this.context.settings.choice("show", this.#modes, "time");
  }

  /** Every method keeps a linear total, so the default is the last, which is the least simple. */
  get #invariant(): number {
    const last = (this.#scene?.comparison.invariants.length ?? 1) - 1;
    return Math.round(this.context.settings.number("quantity", last, 0, last));
  }

  protected override willUpdate(): void {
    const { t, model, params, description, settings, level } = this.context;
    const step = settings.number("step", this.context.options.step ?? NaN, this.#stepRange[0] / 10);
    const request = { model, params, options: { ...this.#range, step: step || undefined } };
    const comparison = this.#comparison.get({
      name: "compare_methods",
      request,
      subject: model,
      here: {
        request: { ...request, options: { ...request.options, budget: BUDGET_HERE } },
        isWhole: ({ accurate, methods }) =>
          accurate.status !== "budget" &&
          methods.every(
            ({ run, error }) =>
              run.status !== "budget" && (error !== null || run.status !== "ok" || accurate.status !== "ok"),
          ),
      },
    });
    const hidden = settings.list("hide") ?? (level === "school" ? ["heun", "rk4"] : []);
    this.#scene = comparison && { t, description, comparison, hidden };
    const orders = { name: "convergence", request: { model, params, options: this.#range }, subject: model };
    this.#orders = this.#mode === "error" ? this.#convergence.get(orders) : undefined;
  }

  #figure(scene: Scene): Figure | undefined {
    const { settings, description } = this.context;
    if (this.#mode === "error") return this.#orders && errorFigure(scene, this.#orders);
    if (this.#mode === "drift") return driftFigure(scene, this.#invariant);
    if (this.#mode !== "plane") return timeFigure(scene, chosen(settings, "variable", description.variables));
    const { x, y } = planeOf(this.context);
    return planeFigure(scene, x, y);
  }

  #scheme(method: "euler" | "mickens", step: number) {
    const { t, model, params, store } = this.context;
    let recurrence: Discretized;
    try {
      recurrence = discretize(model, params, { ...this.#range, method, step });
    } catch (error) {
      return noticeBox(t, error, "error");
    }
    const open = () => store.set(withModel(store.state, recurrence.text, { view: "time" }));
    return html`<section class="card" aria-label=${LOOKS[method].name}>
      <h3>${LOOKS[method].name}</h3>
      <p class="hint">${t(method === "euler" ? M.eulerRule : M.mickensRule)}</p>
      <div class="scroll" tabindex="0">${recurrence.equations.map((line) => equation(t, line))}</div>
      ${recurrence.warnings.map((warning) => noticeBox(t, warning))}
      ${button({ label: t(M.open), icon: "open", onClick: open })}
    </section>`;
  }

  #schemes({ comparison: { methods, step } }: Scene) {
    const written = methods.flatMap(({ method }) => (method === "euler" || method === "mickens" ? method : []));
    return html`<div class="columns schemes">${written.map((method) => this.#scheme(method, step))}</div>`;
  }

  #picture(scene: Scene | undefined) {
    const { t, settings, title, caption } = this.context;
    const figure = scene && this.#figure(scene);
    return html`<lince-figure class="fill" .figure=${figure && { ...figure, title }} .hiddenLayers=${scene?.hidden ?? []}
      .caption=${`${caption}; h = ${t.number(scene?.comparison.step ?? NaN)}`}
      @figure-toggle=${({ detail }: CustomEvent<string[]>) => settings.set({ hide: detail })}></lince-figure>`;
  }

  override render() {
    const { t, settings, compact } = this.context;
    const modes = segmented({
      label: t(M.show),
      value: this.#mode,
      options: this.#modes.map((value) => ({ value, label: t(M[value]) })),
      onChange: (show) => settings.set({ show }),
    });
    return html`${this.#scene && this.#mode === "recurrence" ? this.#schemes(this.#scene) : nothing}
      ${this.#picture(this.#scene)} ${this.#comparison.report(t)}
      ${this.#mode === "error" ? this.#convergence.report(t) : nothing}
      ${compact ? nothing : html`<div class="toolbar">${modes}</div>`}`;
  }

  #choices({ comparison }: Scene) {
    const { t, settings, description } = this.context;
    const among = description.variables;
    if ((this.#mode === "time" || this.#mode === "recurrence") && among.length > 1) {
      const value = chosen(settings, "variable", among);
      return chooser(this.context, { key: "variable", label: t(AXES.variable), among, value });
    }
    if (this.#mode === "plane" && among.length > 2) return planeChoosers(this.context);
    if (this.#mode !== "drift" || comparison.invariants.length < 2) return nothing;
    const choice = (invariant: (typeof comparison.invariants)[number], quantity: number) =>
      html`<label class="toggle"><input type="radio" name="quantity" .checked=${quantity === this.#invariant}
        aria-label=${invariant.formula.text} @change=${() => settings.set({ quantity })} />${formula(t, invariant.formula)}</label>`;
    return html`<div role="radiogroup" aria-label=${t(M.quantity)}>${comparison.invariants.map((invariant, index) => html`<div>${choice(invariant, index)}</div>`)}</div>`;
  }

  protected override controls() {
    const { t, settings, store, state, description, compact } = this.context;
    if (!this.#scene) return nothing;
    const { step, methods } = this.#scene.comparison;
    const [min, max] = this.#stepRange;
    const onInput = (value: number) => {
      if (!(value > 0)) return;
      if (state.step !== null) store.set({ step: value }, "methods.step");
      settings.set({ step: value });
    };
    const symbol = formula(t, { mathml: "<mi>h</mi>" });
    const unit = t.pick(description.time.unit);
    const value = settings.number("step", step, min / 10);
    const stepSlider = slider({
      t,
      label: t(M.step),
      symbol,
      glyph: "h",
      unit,
      value,
      min,
      max,
      log: true,
      elastic: true,
      onInput,
    });
    if (compact) return stepSlider;
    const forTimeView = select<Method | null>({
      label: t(M.inTimeView),
      value: state.method === "auto" ? null : state.method,
      options: [
        { value: null, label: t(M.accurate) },
        ...methods.map(({ method }) => ({ value: method, label: LOOKS[method].name })),
      ],
      onChange: (method) => store.set({ method, step: method && step }),
    });
    return [stepSlider, this.#choices(this.#scene), forTimeView];
  }

  protected override sentence() {
    const scene = this.#scene;
    if (!scene) return nothing;
    if (this.#mode === "recurrence") return scene.t(M.term, { step: scene.comparison.step });
    if (this.#mode === "error") return this.#orders ? orderSentence(scene, this.#orders) : nothing;
    return this.#mode === "drift" ? driftSentence(scene, this.#invariant) : runSentence(scene);
  }
}

define("lince-methods-view", MethodsView);
