/** A challenge on a network: the student chooses whom to vaccinate, and many random outbreaks count the cases. */

import type { NetworkOutbreak } from "../api/network";
import { callInWorker } from "../engine";
import { Settings } from "../state/settings";
import type { Store } from "../state/store";
import { type NetworkSetup, networkSetup } from "../views/network/setup";

const RUNS = 1000;

export class Vaccines {
  /** The mean for the people last counted; undefined before that, or if counting failed. */
  cases: number | undefined;
  /** Only the vaccines are the student's: the network, the disease and the seed stay as the step has them. */
  readonly #start: NetworkSetup;
  readonly #settings: Settings;
  readonly #limit: number;
  #counting: { people: string; done: Promise<void> } | undefined;

  constructor(private readonly store: Store) {
    this.#start = networkSetup(store);
    this.#settings = new Settings(store, "network");
    this.#limit = this.#settings.number("limit", Infinity, 0);
  }

  get people(): number[] {
    return networkSetup(this.store).options.vaccinated.slice(0, this.#limit);
  }

  /** Resolves once `cases` is up to date, with whether this call had to count. */
  async count(): Promise<boolean> {
    const vaccinated = this.people;
    const people = vaccinated.join();
    const isNew = this.#counting?.people !== people;
    if (isNew) {
      const keep = (cases?: number) => {
        if (this.#counting?.people === people) this.cases = cases;
      };
      const done = this.#outbreak({ vaccinated, runs: RUNS }).then(
        ({ cases }) => keep(cases),
        () => keep(),
      );
      this.#counting = { people, done };
    }
    await this.#counting?.done;
    return isNew;
  }

  /** Gives the vaccines to the most central people. */
  async solve(): Promise<void> {
    const doses = Number.isFinite(this.#limit) ? this.#limit : 0;
    const { vaccinated } = await this.#outbreak({ vaccinated: [], doses, strategy: "central", runs: 1 });
    this.#settings.set({ vaccinated: [...vaccinated] });
  }

  #outbreak(changes: object): Promise<NetworkOutbreak> {
    const { graph, options } = this.#start;
    return callInWorker("network_outbreak", { graph, options: { ...options, ...changes } });
  }
}
