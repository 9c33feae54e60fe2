import type { Range } from "../../figure/spec";
import type { Translator } from "../../i18n";
import type { Scenario } from "../../state/state";
import { Runner } from "../../workbench/runner";
import { resolve } from "../../workbench/setup";
import { statedValues, titleOf } from "../../workbench/words";
import type { Setup, ViewContext } from "../view";
import type { Pinned } from "./figure";
import { M } from "./messages";

const METHOD_NAMES = { euler: "Euler", heun: "Heun", rk4: "Runge–Kutta 4", mickens: "Mickens", gillespie: "Gillespie" };
const MOST_DIFFERENCES = 3;

/** "Euler, step 0,1", or nothing for the accurate solution. */
export function methodName(t: Translator, { options: { method, step } }: Setup): string {
  if (!method || method === "auto") return "";
  return step ? t(M.methodAndStep, { method: METHOD_NAMES[method], step }) : METHOD_NAMES[method];
}

/** What sets a pinned run apart from the present one. */
function difference(context: ViewContext, pin: Setup): string {
  const { t } = context;
  if (pin.key === context.key) return t(M.same);
  const title = titleOf(t, pin.description);
  if (title !== context.title) return title;
  const present = statedValues(t, context.description);
  const parts = [...statedValues(t, pin.description)]
    .filter(([name, text]) => present.get(name) !== text)
    .map(([, text]) => text);
  if (methodName(t, pin) !== methodName(t, context)) parts.unshift(methodName(t, pin) || t(M.accurate));
  if (parts.length > MOST_DIFFERENCES) parts.splice(MOST_DIFFERENCES, Infinity, "…");
  return parts.join("; ") || t(pin.model === context.model ? M.otherRange : M.earlierText);
}

/** The runs of the state's pins, each solved once. */
export class Pins {
  readonly #onChange: () => void;
  readonly #known = new Map<Scenario, { setup: Setup; runner: Runner }>();

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get(context: ViewContext, zoom: Range | undefined): Pinned[] {
    this.keepOnly(context.state.pins);
    return context.state.pins.map((pin) => {
      const known = this.#known.get(pin) ?? { setup: resolve(pin), runner: new Runner(this.#onChange) };
      this.#known.set(pin, known);
      const { setup, runner } = known;
      return { name: difference(context, setup), description: setup.description, run: runner.get(setup, zoom).run };
    });
  }

  keepOnly(pins: readonly Scenario[]): void {
    for (const [pin, { runner }] of this.#known) {
      if (pins.includes(pin)) continue;
      runner.stop();
      this.#known.delete(pin);
    }
  }
}
