/** The view's computations. Small networks are done at once, so that a tap gets its answer with no flicker. */

import { nothing, type ReactiveControllerHost } from "lit";
import type { Network, NetworkEquations, NetworkOutbreak, VaccinationComparison } from "../../api/network";
import type { Translator } from "../../i18n";
import { type Order, Task } from "../../workbench/task";
import type { ViewContext } from "../view";
import { type NetworkSetup, networkSetup } from "./setup";

/** Past these, a picture of the network would be a blot. */
export const MOST_SHOWN = { nodes: 5000, edges: 25_000 };
const SMALL = { nodes: 150, text: 1500, budget: 0.01 };
/** Runs times nodes and edges. */
const WORK = { here: 200_000, outbreak: 2_000_000, comparison: 600_000 };

export interface Scene {
  t: Translator;
  setup: NetworkSetup;
  network: Network;
  outbreak: NetworkOutbreak | undefined;
  equations: NetworkEquations | undefined;
  comparison: VaccinationComparison | undefined;
}

export class Results {
  readonly #network: Task<Network>;
  readonly #outbreak: Task<NetworkOutbreak>;
  readonly #equations: Task<NetworkEquations>;
  readonly #comparison: Task<VaccinationComparison>;
  #used: Task<unknown>[] = [];
  /** A pasted text may be megabytes long, so what follows from it is ordered once for each change and not each frame. */
  #ordered: { context: ViewContext; network: Network | undefined; setup: NetworkSetup } | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#network = new Task(host);
    this.#outbreak = new Task(host);
    this.#equations = new Task(host);
    this.#comparison = new Task(host);
  }

  get(context: ViewContext, compares: boolean): Scene | undefined {
    const isCurrent = this.#ordered?.context === context && this.#used.every((task) => task.ordered);
    if (!isCurrent || this.#ordered?.network !== this.#network.result) this.#order(context, compares);
    const { network, setup } = this.#ordered ?? {};
    const [outbreak, equations] = [this.#outbreak.result, this.#equations.result];
    const comparison = compares ? this.#comparison.result : undefined;
    return network && setup && { t: context.t, setup, network, outbreak, equations, comparison };
  }

  /** One error or progress bar: the first that there is. */
  report(t: Translator): unknown {
    return this.#used.map((task) => task.report(t)).find((report) => report !== nothing) ?? nothing;
  }

  #order(context: ViewContext, compares: boolean): void {
    const { graph } = networkSetup(context.store);
    const subject = JSON.stringify(graph);
    const isSmall = "text" in graph ? graph.text.length <= SMALL.text : (graph.nodes ?? 0) <= SMALL.nodes;
    const layout = !("from" in graph) && ("text" in graph || (graph.nodes ?? 0) <= MOST_SHOWN.nodes);
    const request = { graph, layout };
    const here = isSmall ? { request, isWhole: () => true } : undefined;
    const network = this.#network.get({ name: "network", request, subject, here });
    const setup = networkSetup(context.store, network?.nodes);
    this.#ordered = { context, network, setup };
    this.#used = [this.#network];
    if (!network) return;

    const isShown = network.nodes <= MOST_SHOWN.nodes;
    const runs = (work: number) =>
      Math.min(4000, Number(Math.max(5, work / (network.nodes + network.from.length)).toPrecision(1)));
    const order = <Result extends { status: string }>(name: string, more: object): Order<Result> => {
      const options = { ...setup.options, points: isShown ? 201 : 101, ...more };
      const quick = { graph, options: { ...options, budget: SMALL.budget } };
      const here = isSmall ? { request: quick, isWhole: isWhole<Result> } : undefined;
      return { name, request: { graph, options }, subject, here };
    };
    const step = context.settings.number("step", 0, 0, 1e6) || undefined;
    this.#outbreak.get(
      order("network_outbreak", { runs: runs(isSmall ? WORK.here : WORK.outbreak), history: isShown }),
    );
    this.#equations.get(order("network_equations", { step, byNode: isShown }));
    this.#used.push(this.#outbreak, this.#equations);
    if (!compares) return;
    const options = { ...setup.options, runs: Math.min(1000, runs(WORK.comparison)), strategy: undefined };
    this.#comparison.get({ name: "compare_vaccination", request: { graph, options }, subject });
    this.#used.push(this.#comparison);
  }
}

function isWhole<Result extends { status: string }>(result: Result): boolean {
  const { stepped } = result as Partial<NetworkEquations>;
  return result.status === "ok" && stepped?.warning?.code !== "out-of-budget";
}
