import { html, nothing } from "lit";
import { portraitRequest, type Sweep, type SweepOptions } from "../../api/portraits";
import type { Adjustable } from "../../api/types";
import { define, segmented, select } from "../../controls";
import type { Pick } from "../../figure/spec";
import { Task } from "../../workbench/task";
import { initialGlyph } from "../../workbench/words";
import { AXES, chooser, chosen, mainVariable, paramsWithout, picked, varied, variedControls } from "../axes";
import { plotted } from "../time/figure";
import { ViewElement } from "../view";
import { isOfVariable, type Outcome, type Scene, sweepFigure, sweepSentence } from "./figures";
import { CHOICES, M } from "./messages";

const MODES = ["curves", "outcome", "map"] as const;
const COUNTS = { curves: 6, outcome: 201, map: 61 };
/** A colour shows fewer digits than a curve does. */
const MAP_TOLERANCE = 1e-6;

export default class SweepView extends ViewElement {
  readonly #task = new Task<Sweep>(this);
  #scene: Scene | undefined;

  /** The parameters, and then the initial values under their own symbols. */
  get #adjustable(): Adjustable[] {
    const { t, description } = this.context;
    const label = { any: t(M.initial) };
    const starts = description.variables.map((variable) => ({
      ...variable,
      label,
      glyph: initialGlyph(t, description, variable),
    }));
    return [...description.parameters, ...starts];
  }

  get #others(): Adjustable[] {
    const { name } = varied(this.context, this.#adjustable).quantity;
    return this.#adjustable.filter((quantity) => quantity.name !== name);
  }

  get #modes() {
    return MODES.filter((mode) => mode !== "map" || this.#adjustable.length > 1);
  }

  get #mode() {
    return this.context.settings.choice("show", this.#modes, "curves");
  }

  get #outcomes(): Outcome[] {
    const { autonomous, infected } = this.context.description;
    const ofEpidemics: Outcome[] = infected.length ? ["final-size", "r0"] : [];
    return ["final", "peak", "peak-time", ...(autonomous ? (["equilibrium"] as const) : []), ...ofEpidemics];
  }

  get #outcome(): Outcome {
    const { settings, description } = this.context;
    return settings.choice("outcome", this.#outcomes, description.infected.length ? "peak" : "final");
  }

  get #variable() {
    const { settings, description } = this.context;
    return chosen(settings, "variable", plotted(description), mainVariable(description));
  }

  protected override willUpdate(): void {
    const { t, model, params, options, description } = this.context;
    const [mode, outcome, variable] = [this.#mode, this.#outcome, this.#variable];
    const x = varied(this.context, this.#adjustable);
    const y = mode === "map" ? varied(this.context, this.#others, "2") : undefined;
    const axis = ({ quantity, range }: typeof x) => ({ parameter: quantity.name, range, count: COUNTS[mode] });
    const own: SweepOptions = {
      ...options,
      x: axis(x),
      y: y && axis(y),
      outcome: mode === "curves" ? "curve" : outcome,
      variable: variable.name,
      landmarks: mode !== "curves",
      rtol: y && MAP_TOLERANCE,
    };
    const request = portraitRequest(model, paramsWithout(params, x.quantity, (y ?? x).quantity), own);
    const subject = [model, own.outcome, variable.name, x.quantity.name, y?.quantity.name].join();
    const result = this.#task.get({ name: "sweep", request, subject });
    const { color } = variable;
    this.#scene = result && { t, description, x: x.quantity, y: y?.quantity, variable, color, outcome, result };
  }

  #onPick({ detail }: CustomEvent<Pick>): void {
    const { store, state } = this.context;
    if (this.#mode === "curves") return;
    const x = varied(this.context, this.#adjustable);
    const params = { ...state.params, [x.quantity.name]: picked(detail.x, x.range) };
    if (this.#mode === "map") {
      const y = varied(this.context, this.#others, "2");
      params[y.quantity.name] = picked(detail.y, y.range);
    }
    store.set({ params });
  }

  override render() {
    const { t, settings, title, caption, compact } = this.context;
    const pickable = this.#mode !== "curves";
    const modes = segmented({
      label: t(M.show),
      value: this.#mode,
      options: this.#modes.map((value) => ({ value, label: t(M[value]) })),
      onChange: (show) => settings.set({ show }),
    });
    return html`<lince-figure class="fill" ?pickable=${pickable} .figure=${this.#scene && { ...sweepFigure(this.#scene), title }}
        .caption=${caption} @figure-pick=${this.#onPick}></lince-figure>
      ${this.#task.report(t)}
      ${compact ? nothing : html`<div class="toolbar">${modes}${pickable ? html`<span class="hint">${t(M.click)}</span>` : nothing}</div>`}`;
  }

  protected override controls() {
    const { t, settings, description, compact } = this.context;
    if (compact) return nothing;
    const outcomes = select({
      label: t(M.outcome),
      value: this.#outcome,
      options: this.#outcomes.map((value) => ({ value, label: t(CHOICES[value]) })),
      onChange: (outcome) => settings.set({ outcome }),
    });
    const among = plotted(description);
    const hasChoice = among.length > 1 && (this.#mode === "curves" || isOfVariable(this.#outcome));
    return [
      variedControls(this.context, this.#adjustable),
      this.#mode === "map" ? variedControls(this.context, this.#others, "2") : nothing,
      this.#mode === "curves" ? nothing : outcomes,
      hasChoice
        ? chooser(this.context, { key: "variable", label: t(AXES.variable), among, value: this.#variable })
        : nothing,
    ];
  }

  protected override sentence() {
    return this.#scene ? sweepSentence(this.#scene) : nothing;
  }
}

define("lince-sweep-view", SweepView);
