/** Several models fitted to one data set, side by side. */

import { html, nothing } from "lit";
import type { Fit, FitOptions } from "../../api/fit";
import { simulate } from "../../api/model";
import type { Description, Params, Run } from "../../api/types";
import { button, noticeBox, progress, select, table } from "../../controls";
import { callInWorker, isCancelled } from "../../engine";
import type { Dash, Figure } from "../../figure/spec";
import { withModel } from "../../workbench/open-model";
import { catalogue, describeOnce } from "../../workbench/setup";
import { statedValues, titleOf } from "../../workbench/words";
import type { ViewContext } from "../view";
import { curve, frame, matched, points } from "./figures";
import { observables } from "./matching";
import { M } from "./messages";
import type { Plan } from "./plan";

/** What one population is compared with until the reader chooses. */
const GROWTH_LAWS = ["malthus", "verhulst", "gompertz"];
const MOST_RIVALS = 6;
const DASHES: readonly Dash[] = ["solid", "dashed", "dash-dot", "dotted"];
/** The usual rule: a smaller lead in AIC is no lead. */
const CLEAR_LEAD = 2;

interface Rival {
  readonly model: string;
  readonly description: Description;
  readonly params: Params;
  readonly options: FitOptions;
  /** Its name for each quantity that is observed, by the present model's. */
  readonly names: Record<string, string>;
  fit?: Fit;
  run?: Run;
  error?: unknown;
}

/** Undefined where the model lacks something that was observed. All its parameters are free. */
function rivalOf(context: ViewContext, plan: Plan, model: string): Rival | undefined {
  const observed = Object.keys(plan.options.observed);
  if (model === context.model) {
    const { description, params } = context;
    return {
      model,
      description,
      params,
      options: plan.options,
      names: Object.fromEntries(observed.map((name) => [name, name])),
    };
  }
  const description = describeOnce(model);
  const [only, second] = description.variables;
  const own = (name: string) =>
    observed.length === 1 && !second ? only?.name : observables(description).find((other) => other.name === name)?.name;
  if (!observed.every(own) || (description.kind === "discrete" && !plan.options.t.every((time) => time % 1 === 0)))
    return undefined;
  const names = Object.fromEntries(observed.map((name) => [name, own(name) ?? name]));
  const isVariable = (name: string) => description.variables.some((variable) => variable.name === name);
  const renamed = (name: string) => (Object.hasOwn(names, name) ? (names[name] ?? name) : name);
  const initials = context.description.variables.filter(({ name }) => isVariable(renamed(name)));
  const free = [
    ...description.parameters.map(({ name }) => name),
    ...initials.filter(({ name }) => plan.options.free.includes(name)).map(({ name }) => renamed(name)),
  ];
  const series = Object.fromEntries(
    Object.entries(plan.options.observed).map(([name, values]) => [renamed(name), values]),
  );
  const params = Object.fromEntries(initials.map(({ name, value }) => [renamed(name), value]));
  return { model, description, params, names, options: { ...plan.options, observed: series, free, bounds: {} } };
}

export class Comparison {
  readonly #onChange: () => void;
  #from: readonly unknown[] = [];
  #rivals: Rival[] = [];
  #candidates: string[] = [];
  #running: AbortController | undefined;
  #done = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  #chosen({ settings, description }: ViewContext): string[] {
    const wanted = settings.list("against") ?? (description.variables.length === 1 ? GROWTH_LAWS : []);
    return wanted.filter((model) => catalogue().some(({ id }) => id === model)).slice(0, MOST_RIVALS);
  }

  /** Starts the fits again if they would now be others. */
  follow(context: ViewContext, plan: Plan): void {
    const chosen = this.#chosen(context);
    const fixed = Object.entries(context.params).filter(([name]) => !plan.options.free.includes(name));
    const from = [plan.key, plan.data.columns[0], plan.end, String(chosen), String(fixed)];
    if (from.every((item, index) => item === this.#from[index])) return;
    if (from[0] !== this.#from[0] || from[1] !== this.#from[1]) this.#candidates = [];
    this.stop();
    this.#from = from;
    this.#rivals = [...new Set([...chosen, context.model])].flatMap((model) => rivalOf(context, plan, model) ?? []);
    void this.#fitAll(plan);
  }

  stop(): void {
    if (this.#running) this.#from = [];
    this.#cancel();
  }

  #cancel(): void {
    this.#running?.abort();
    this.#running = undefined;
  }

  async #fitAll({ options: { start }, end }: Plan): Promise<void> {
    const rivals = this.#rivals;
    this.#running = new AbortController();
    const { signal } = this.#running;
    for (const [index, rival] of rivals.entries()) {
      const onProgress = (done: number) => {
        this.#done = (index + done) / rivals.length;
        this.#onChange();
      };
      try {
        const { model, params, options } = rival;
        rival.fit = await callInWorker<Fit>("fit", { model, params, options }, { signal, onProgress });
        rival.run = simulate(model, rival.fit.params, { start, end, window: [start, end], points: 300, budget: 0.05 });
      } catch (error) {
        if (isCancelled(error)) return;
        rival.error = error;
      }
    }
    this.#running = undefined;
    this.#onChange();
  }

  /** The best first: by AIC, or at school by the error alone. */
  #ranked({ level }: ViewContext): (Rival & { fit: Fit })[] {
    const score = ({ fit }: { fit: Fit }) => (level === "school" ? fit.sse : fit.aic);
    return this.#rivals
      .flatMap((rival) => (rival.fit ? [{ ...rival, fit: rival.fit }] : []))
      .sort((a, b) => score(a) - score(b));
  }

  #figure(context: ViewContext, plan: Plan, credit: string): Figure {
    const { t, description } = context;
    const series = matched(description, plan);
    const curves = this.#rivals.flatMap(({ run, names, description: its }, index) =>
      series.flatMap(({ name, glyph, values }) => {
        const label = shortTitle(context, its) + (series.length > 1 ? `: ${glyph}` : "");
        const look = { label, color: index, dash: DASHES[index % DASHES.length] ?? "solid" };
        return run ? [curve(run, names[name] ?? name, values, look, its.kind === "discrete")] : [];
      }),
    );
    const valuesOf = ({ description: its, fit }: Rival & { fit: Fit }) => {
      const fitted = <Q extends { name: string; value: number }>(one: Q) => ({
        ...one,
        value: fit.params[one.name] ?? one.value,
      });
      const stated = statedValues(t, {
        ...its,
        start: plan.options.start,
        parameters: its.parameters.map(fitted),
        variables: its.variables.map(fitted),
      });
      return `${shortTitle(context, its)}: ${[...stated.values()].join("; ")}.`;
    };
    const dots = series.map((one) => points(plan.options.t, { ...one, color: "ink" }));
    const caption = [...this.#ranked(context).map(valuesOf), credit].join(" ").trim();
    return { title: plan.data.title, caption, ...frame(t, description, plan, series), layers: [...curves, ...dots] };
  }

  #table(context: ViewContext, plan: Plan) {
    const { t, level, store, compact, settings } = context;
    const ranked = this.#ranked(context);
    const actions = ({ model, fit, description }: Rival & { fit: Fit }) => {
      const title = shortTitle(context, description);
      const values = { params: fit.params, start: plan.options.start, end: plan.end };
      const open = () => {
        store.set(model === context.model ? values : withModel(store.state, model, values), "data.open");
        store.setSettings({ "data.show": null }, "data.open");
        store.settle();
      };
      const remove = () => settings.set({ against: this.#chosen(context).filter((other) => other !== model) });
      return html`<span class="actions">${button({ label: t(M.openModel, { title }), icon: "right", iconOnly: true, look: "quiet", onClick: open })}
        ${button({ label: t(M.removeModel, { title }), icon: "close", iconOnly: true, look: "quiet", disabled: model === context.model, onClick: remove })}</span>`;
    };
    const rows = ranked.map((rival) => {
      const { determined, sse, aic, status } = rival.fit;
      const lead = aic - (ranked[0]?.fit.aic ?? 0);
      const scores = level === "school" ? [] : [t.number(aic, 4), t.number(Math.round(10 * lead) / 10)];
      const title = shortTitle(context, rival.description);
      return [
        status === "ok" ? title : t(M.unsettled, { title }),
        determined,
        t.number(sse, 5),
        ...scores,
        ...(compact ? [] : [actions(rival)]),
      ];
    });
    const head = [
      t(M.model),
      t(M.valuesFitted),
      t(M.sseShort),
      ...(level === "school" ? [] : ["AIC", "ΔAIC"]),
      ...(compact ? [] : [""]),
    ];
    return rows.length ? table({ t, caption: t(M.compare), hideCaption: true, head, rows }) : nothing;
  }

  #adder(context: ViewContext, plan: Plan) {
    const { t, settings, compact } = context;
    if (compact || this.#chosen(context).length >= MOST_RIVALS) return nothing;
    if (!this.#candidates.length)
      this.#candidates = catalogue().flatMap(({ id }) => rivalOf(context, plan, id)?.model ?? []);
    const options = catalogue()
      .filter(({ id }) => this.#candidates.includes(id) && !this.#rivals.some(({ model }) => model === id))
      .map(({ id, title }) => ({ value: id, label: t.pick(title) }));
    const onChange = (id: string) => id && settings.set({ against: [...this.#chosen(context), id] });
    const all = [{ value: "", label: t(M.addModel) }, ...options];
    return html`<div>${select({ label: t(M.addModel), hideLabel: true, value: "", options: all, onChange })}</div>`;
  }

  render(context: ViewContext, plan: Plan, credit: string) {
    const { t } = context;
    const act = (action: () => void) => () => {
      action();
      this.#onChange();
    };
    const again = () => {
      this.#from = [];
    };
    const isCut = this.#rivals.some(({ fit, error }) => !fit && !error);
    const state = this.#running
      ? progress({ t, fraction: this.#done, label: t(M.fitting), onCancel: act(() => this.#cancel()) })
      : isCut && html`<div>${button({ label: t(M.fit), look: "primary", onClick: act(again) })}</div>`;
    const failures = this.#rivals.map(({ error }) => (error ? noticeBox(t, error) : nothing));
    return html`<lince-figure class="fill" .figure=${this.#figure(context, plan, credit)}></lince-figure>
      ${state || nothing} ${failures}
      <div class="row ranking">${this.#table(context, plan)} ${this.#adder(context, plan)}</div>`;
  }

  sentence(context: ViewContext): unknown {
    const { t, level } = context;
    const [first, second] = this.#ranked(context);
    if (this.#running || !first) return nothing;
    if (!second) return t(M.addAnother);
    const [best, next] = [shortTitle(context, first.description), shortTitle(context, second.description)];
    const isClear = level === "school" || second.fit.aic - first.fit.aic >= CLEAR_LEAD;
    return isClear ? t(M.bestModel, { best }) : t(M.closeCall, { best, next });
  }
}

/** "Verhulst" for "Verhulst: logistic growth". */
function shortTitle({ t }: ViewContext, description: Description): string {
  const title = titleOf(t, description);
  const stem = title.split(":")[0] ?? title;
  return catalogue().filter((entry) => t.pick(entry.title).split(":")[0] === stem).length > 1 ? title : stem;
}
