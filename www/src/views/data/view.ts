import { html, nothing } from "lit";
import type { Fit } from "../../api/fit";
import { button, COMMON, callout, define, fileStem, noticeBox, progress, segmented } from "../../controls";
import { saveCsv } from "../../files/csv";
import { Runner } from "../../workbench/runner";
import { statedValues } from "../../workbench/words";
import { ViewElement } from "../view";
import { choices } from "./choices";
import { Comparison } from "./compare";
import { columnLabel, Loader } from "./dataset";
import { estimate, estimateSentence } from "./estimate";
import { fitFigure, matched, residualFigure } from "./figures";
import { Fitter } from "./fitter";
import { type Import, importer } from "./importer";
import { type Answer, Latest } from "./latest";
import { matchingTable } from "./matching";
import { M } from "./messages";
import { type Plan, planOf } from "./plan";
import { errorFacts, estimates, fitSentence } from "./results";
import { SERIES } from "./series";
import { sourceMenu, welcome } from "./sources";
import { tableStyles, viewStyles } from "./styles";

const PARTS = { fit: M.fitTab, compare: M.compare, table: M.table, estimate: M.oneDay };
type Part = keyof typeof PARTS;
/** With more rows, the error of the sliders' values is worked out in the worker. */
const LIGHT_ROWS = 20_000;
const ROWS_IN_TABLE = 200;

export default class FittingView extends ViewElement {
  static override styles = [tableStyles, viewStyles];

  override readonly holdsSentence = true;
  readonly #redraw = () => this.requestUpdate();
  readonly #loader = new Loader(this.#redraw);
  readonly #runner = new Runner(this.#redraw);
  readonly #measure = new Latest<Fit>("fit", this.#redraw);
  readonly #fitter = new Fitter(this.#redraw);
  readonly #comparison = new Comparison(this.#redraw);
  #loaded: Answer<unknown> | undefined;
  #plan: Plan | undefined;
  #part: Part = "fit";
  #shownPart: Part | undefined;

  readonly #bring = (source?: Import["source"]) => {
    const { store, t, description } = this.context;
    this.renderRoot.append(importer({ store, t, description, source }));
  };

  /** Cells pasted anywhere but into a field are a table. */
  readonly #onPaste = (event: ClipboardEvent) => {
    const isTaken = event
      .composedPath()
      .some((node) => node instanceof Element && node.matches("input, textarea, dialog"));
    const text = event.clipboardData?.getData("text/plain");
    if (text?.trim() && !isTaken && !this.context.compact) this.#bring(text);
  };

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener("paste", this.#onPaste);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener("paste", this.#onPaste);
    for (const work of [this.#loader, this.#runner, this.#measure, this.#fitter, this.#comparison]) work.stop();
  }

  override willUpdate(): void {
    const { context } = this;
    const loaded = this.#loader.get(context);
    const plan = loaded?.value && planOf(context, loaded.value);
    const part = context.settings.choice("show", Object.keys(PARTS) as Part[], "fit");
    const isMatched = plan?.matching.targets.some((target) => target !== null);
    [this.#loaded, this.#plan] = [loaded, plan];
    this.#part = part === "estimate" || isMatched ? part : "table";
    if (plan && this.#part === "compare") this.#comparison.follow(context, plan);
    else this.#comparison.stop();
    if (!plan) this.#fitter.stop();
    else if (!this.#fitter.follows(plan) && this.#part === "fit" && context.settings.flag("auto")) {
      void this.#fitter.start(context, plan);
    }
  }

  #measured({ options, key, data }: Plan): Answer<Fit> {
    const { model, params, key: values } = this.context;
    const isHeavy = options.t.length > LIGHT_ROWS;
    const request = () => ({ model, params, options: { ...options, free: [], budget: isHeavy ? 1 : 0.05 } });
    return this.#measure.get([key, data], isHeavy, request, values);
  }

  /** What an export says under the figure: the values, and whose the data are. */
  #caption(plan: Plan): string {
    const { t, title, description } = this.context;
    const values = statedValues(t, { ...description, start: plan.options.start });
    return `${title}. ${[...values.values()].join("; ")}. ${this.#credit(plan)}`.trim();
  }

  #credit({ data: { example } }: Plan): string {
    const { t } = this.context;
    return example ? t(M.credit, { source: t(SERIES[example.id].credit) }) : "";
  }

  #notes(plan: Plan) {
    const { t, description, model } = this.context;
    const { start } = plan.options;
    const { example } = plan.data;
    const remark = example?.model === model && this.#fitter.result(this.context) && SERIES[example.id].remark;
    const moved =
      this.#part === "fit" &&
      start !== description.start &&
      t(M.startsWithData, { time: description.time.glyph, start });
    const notes = [this.#credit(plan), remark && t(remark), moved].filter(Boolean);
    return notes.length ? html`<p class="hint">${notes.join(" ")}</p>` : nothing;
  }

  #fitButton(plan: Plan) {
    const { t } = this.context;
    const fraction = this.#fitter.progress;
    const onCancel = () => {
      this.#fitter.stop();
      this.requestUpdate();
    };
    if (fraction !== undefined) return progress({ t, fraction, label: t(M.fitting), onCancel });
    if (!plan.options.free.length) return html`<p class="hint">${t(M.nothingFree)}</p>`;
    return button({ label: t(M.fit), look: "primary", onClick: () => this.#fitter.start(this.context, plan) });
  }

  #fit(plan: Plan) {
    const { context } = this;
    const { t, description, compact } = context;
    const options = { start: plan.options.start, end: plan.end };
    const { run } = this.#runner.get({ ...context, options, key: `${context.key} ${options.start} ${options.end}` });
    const fit = this.#fitter.result(context);
    const { value: measured, error } = fit ? { value: fit, error: undefined } : this.#measured(plan);
    const failure = this.#fitter.error ?? error;
    const caption = this.#caption(plan);
    const details =
      measured &&
      html`<div class="columns details">
      <lince-figure .figure=${residualFigure(t, description, plan, measured)} .caption=${caption}></lince-figure>
      ${fit ? estimates(context, plan, fit) : nothing}
    </div>`;
    return html`<lince-figure class="fill" .figure=${fitFigure(t, description, plan, run, measured)} .caption=${caption}></lince-figure>
      <div class="toolbar error-bar">${errorFacts(context, measured, fit)} ${this.#fitButton(plan)}</div>
      ${failure ? noticeBox(t, failure, this.#fitter.error ? "error" : "warning") : nothing}
      ${measured?.warnings.map((warning) => noticeBox(t, warning))} <slot></slot> ${compact ? nothing : details} ${this.#notes(plan)}`;
  }

  #table(plan: Plan) {
    const { t, description, settings } = this.context;
    const { data, matching, options } = plan;
    const series = matched(description, plan);
    const measured = series.length ? this.#measured(plan).value : undefined;
    const download = () => {
      const time = matching.time === null ? description.time.glyph : columnLabel(t, data, matching.time);
      const columns = series.flatMap(({ name, glyph, heading, values }): [string, Float64Array | undefined][] => [
        [heading, values],
        [t(M.modelOf, { name: glyph }), measured?.fitted[name]],
        [`${glyph} (${t(options.scale === "log" ? M.logResidual : M.residual)})`, measured?.residuals[name]],
      ]);
      return saveCsv(fileStem(data.title), [[time, options.t], ...columns], t.decimal);
    };
    return html`<div class="toolbar">
        <h2>${data.title}</h2><span class="spacer"></span>
        ${button({ label: t(M.download), icon: "download", disabled: !series.length, onClick: download })}
      </div>
      ${series.length ? this.#notes(plan) : callout("info", t(M.nothingMatched))}
      ${matchingTable(t, description, data, matching, (matches) => settings.set(matches), ROWS_IN_TABLE)}`;
  }

  #tabs(parts: Part[]) {
    const { t, settings, compact } = this.context;
    const options = parts.map((value) => ({ value, label: t(PARTS[value]) }));
    const onChange = (part: Part) => settings.set({ show: part === "fit" ? null : part });
    return compact
      ? nothing
      : html`<div class="toolbar parts">
          ${segmented({ label: t(M.show), value: this.#part, options, onChange })}
          ${sourceMenu(this.context, this.#bring)}
        </div>`;
  }

  /** The sentence goes in the first slot, which the fit puts above its residuals. */
  override render() {
    return html`${this.#content()}<slot></slot>`;
  }

  /** A part opens at its top, wherever the button that opened it was. */
  protected override updated(): void {
    if (this.#shownPart && this.#shownPart !== this.#part && !this.context.compact) this.scrollIntoView();
    this.#shownPart = this.#part;
  }

  #content() {
    const { context } = this;
    const { t, description } = context;
    const plan = this.#plan;
    const offersEstimate = this.#part === "estimate" || description.infected.length > 0;
    const tabs = this.#tabs([
      ...(plan ? (["fit", "compare", "table"] as const) : (["fit"] as const)),
      ...(offersEstimate ? (["estimate"] as const) : []),
    ]);
    if (this.#part === "estimate") return html`${tabs}${estimate(context)}`;
    if (this.#loaded && !plan && !this.#loaded.error)
      return html`<p class="muted" role="status">${t(COMMON.loading)}</p>`;
    if (!plan)
      return html`${this.#loaded ? noticeBox(t, this.#loaded.error, "error") : nothing}${welcome(context, this.#bring)}`;
    if (this.#part === "compare")
      return html`${tabs}${this.#comparison.render(context, plan, this.#credit(plan))}${this.#notes(plan)}`;
    return html`${tabs}${this.#part === "fit" ? this.#fit(plan) : this.#table(plan)}`;
  }

  protected override controls() {
    const isFitting = this.#part === "fit" || this.#part === "compare";
    return this.#plan && isFitting && !this.context.compact ? choices(this.context, this.#plan) : nothing;
  }

  protected override sentence() {
    const { context } = this;
    if (this.#part === "estimate") return estimateSentence(context);
    if (!this.#plan || this.#part === "table") return nothing;
    return this.#part === "compare"
      ? this.#comparison.sentence(context)
      : fitSentence(context, this.#plan, this.#fitter.result(context));
  }
}

define("lince-data-view", FittingView);
