import { html, nothing, type PropertyValues } from "lit";
import { type Ensemble, type EnsembleOptions, ensembleRequest } from "../../api/chance";
import { define, noticeBox, numberField, Player, segmented, slider } from "../../controls";
import type { Figure } from "../../figure/spec";
import { Task } from "../../workbench/task";
import { chooser, chosen, mainVariable } from "../axes";
import { facts, folded, MOST_SEEDS, pairStyles, rollButton, seedOf } from "../pair";
import { ViewElement } from "../view";
import { ceilingOf, extinctionFigure, pathsFigure, QUANTILES, type Scene, sizesFigure } from "./figures";
import { M } from "./messages";
import { sentenceOf } from "./sentence";

const SECOND_FIGURES = ["sizes", "extinction"] as const;
const RUNS = { usual: 1000, most: 100_000 };
const MOST_SCALE = 1e6;
const PATHS = 20;
const POINTS = 301;
/** A run may take a minute or so here, as it can be cancelled. */
const BUDGET = 30;

export default class ChanceView extends ViewElement {
  static override styles = pairStyles;

  override readonly holdsSentence = true;
  readonly #task = new Task<Ensemble>(this);
  readonly #player = new Player(this, 6);
  #scene: Scene | undefined;
  /** Made once for each result, and not on every frame of a play. */
  #second: { of: Ensemble; figure: Figure } | undefined;

  get #runs(): number {
    return Math.round(this.context.settings.number("runs", RUNS.usual, 1, RUNS.most));
  }

  get #show() {
    return this.context.settings.choice("show", SECOND_FIGURES, "sizes");
  }

  get #variable() {
    const { settings, description } = this.context;
    return chosen(settings, "variable", description.variables, mainVariable(description));
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { t, model, params, options, description, settings } = this.context;
    const wanted: EnsembleOptions = {
      start: options.start,
      end: options.end,
      runs: this.#runs,
      seed: seedOf(this.context),
      scale: settings.number("scale", 0, 0, 1e12) || "auto",
      paths: PATHS,
      points: POINTS,
      quantiles: QUANTILES,
      deterministic: true,
      budget: BUDGET,
    };
    const request = ensembleRequest(model, params, wanted, settings.text("runs") === undefined);
    const all = this.#task.get({ name: "ensemble", request, subject: model, fillsIn: true });
    const variable = this.#variable;
    const color = description.variables.indexOf(variable);
    this.#scene = all?.t.length ? { t, all, variable, color, time: description.time } : undefined;
    if (!this.#scene) this.#second = undefined;
    else if (changed.has("context") || this.#second?.of !== all) {
      const figure = this.#show === "sizes" ? sizesFigure(this.#scene) : extinctionFigure(this.#scene);
      this.#second = {
        of: this.#scene.all,
        figure: { ...figure, title: `${this.context.title}: ${t(M[this.#show])}` },
      };
    }
  }

  #facts({ t, all, variable }: Scene) {
    const { outbreaks } = all;
    const last = (series: Ensemble["mean"]) => t.number(series[variable.name]?.at(-1) ?? NaN, 4);
    const branching = t.level === "university" ? (outbreaks?.branching ?? null) : null;
    return facts([
      [t(M.made), t.number(all.runs)],
      outbreaks ? [t(M.early), t.percent(outbreaks.earlyExtinction)] : false,
      branching !== null && [t(M.branching), branching < 1e-4 ? `< ${t.percent(1e-4)}` : t.percent(branching)],
      !outbreaks && [t(M.extinction), t.percent(all.extinct[variable.name]?.at(-1) ?? 0)],
      !outbreaks && [t(M.endMean), last(all.mean)],
      !outbreaks && all.runs > 1 && [t(M.endSd), last(all.sd)],
    ]);
  }

  #notes(scene: Scene) {
    const { t, all } = scene;
    const { description } = this.context;
    const told = new Set(description.warnings.map(({ message }) => message));
    const isRounded = description.variables.some(
      ({ value }) => !Number.isInteger(Number((value * all.scale).toFixed(6))),
    );
    const hints = [
      all.scale !== 1 && t(M.scaled, { scale: all.scale }),
      isRounded && t(M.rounded),
      ceilingOf(scene) && t(M.runaway),
      all.flowsAreInferred && t.level === "university" && t(M.inferred),
    ].filter(Boolean);
    return html`${all.warnings.filter(({ message }) => !told.has(message)).map((warning) => noticeBox(t, warning))}
      ${hints.length ? html`<p class="hint">${hints.join(" ")}</p>` : nothing}`;
  }

  override render() {
    const { t, settings, title, compact, description, options } = this.context;
    const scene = this.#scene;
    const caption = `${this.context.caption}; ${t(M.seed)} ${seedOf(this.context)}`;
    const now = options.start + this.#player.position * ((scene?.all.t.at(-1) ?? options.end) - options.start);
    const choices = segmented({
      label: t(M.show),
      value: this.#show,
      options: SECOND_FIGURES.map((value) => ({ value, label: t(M[value]) })),
      onChange: (show) => settings.set({ show }),
    });
    const alone = compact && settings.text("show") === undefined;
    return html`${this.#task.failed ? this.#task.report(t) : nothing}
      <div class="pair ${alone ? "alone" : ""}">
        <lince-figure class="first" .figure=${scene && { ...pathsFigure(scene, this.#player.position), title }} .caption=${caption}></lince-figure>
        <div class="toolbar">
          ${this.#player.controls(t, `${description.time.glyph} = ${t.number(now, 3)}`)} ${rollButton(this.context)}
        </div>
        ${alone ? nothing : html`<lince-figure class="second" .figure=${this.#second?.figure} .caption=${caption}></lince-figure>`}
        ${compact ? nothing : html`<div class="choices">${choices}</div>`}
        <slot></slot>
      </div>
      ${scene && this.#notes(scene)}
      <div class="row">${scene && !compact ? this.#facts(scene) : nothing}<span class="spacer"></span>${this.#task.failed ? nothing : this.#task.report(t)}</div>`;
  }

  protected override controls() {
    const { t, settings, description, compact } = this.context;
    if (compact) return nothing;
    const among = description.variables;
    const count = { t, min: 1, log: true, integer: true };
    const scale = settings.number("scale", 0, 0, 1e12) || (this.#scene?.all.scale ?? 1);
    const onSeed = (seed: number) => settings.set({ seed });
    return [
      among.length > 1
        ? chooser(this.context, { key: "variable", label: t(M.variable), among, value: this.#variable })
        : nothing,
      folded(this.context, [
        slider({
          ...count,
          label: t(M.runs),
          value: this.#runs,
          max: RUNS.most,
          onInput: (runs) => settings.set({ runs }),
        }),
        slider({
          ...count,
          label: t(M.scale),
          value: scale,
          max: MOST_SCALE,
          onInput: (scale) => settings.set({ scale }),
        }),
        numberField({
          t,
          label: t(M.seed),
          value: seedOf(this.context),
          min: 0,
          max: MOST_SEEDS,
          integer: true,
          onChange: onSeed,
        }),
      ]),
    ];
  }

  protected override sentence() {
    return this.#scene ? sentenceOf(this.#scene) : nothing;
  }
}

define("lince-chance-view", ChanceView);
