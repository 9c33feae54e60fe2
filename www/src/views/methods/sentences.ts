/** What each picture of the Methods view shows, in words. They speak only of the methods in sight. */

import type { Convergence, FixedMethod } from "../../api/methods";
import { formula } from "../../controls";
import { stated } from "../axes";
import { LOOKS, type Scene, shownTrials } from "./figures";
import { M } from "./messages";

const nameOf = ({ method }: { method: FixedMethod }) => LOOKS[method].name;

const moment = ({ t, description }: Scene, time: number) => stated(t, description.time, time, 4);

export function runSentence(scene: Scene): string {
  const { t, description, comparison } = scene;
  const { step, accurate } = comparison;
  if (accurate.stoppedAt !== undefined) return t(M.noTruth, { time: moment(scene, accurate.stoppedAt) });
  const trials = shownTrials(scene);
  for (const trial of trials) {
    if (!trial.negative) continue;
    const name = description.variables.find(({ name }) => name === trial.negative?.variable)?.glyph ?? "";
    const fault = t(M.negative, { step, method: nameOf(trial), name, time: moment(scene, trial.negative.t) });
    const mickens = trials.find(({ method }) => method === "mickens");
    const isPositive = description.variables.every(({ name }) => mickens?.run.series[name]?.every((x) => x >= 0));
    return isPositive ? `${fault} ${t(M.staysPositive)}` : fault;
  }
  const broken = trials.find(({ run }) => run.stoppedAt !== undefined);
  if (broken) return t(M.breaksDown, { step, method: nameOf(broken), time: moment(scene, broken.run.stoppedAt ?? 0) });
  const errors = trials.flatMap((trial) =>
    trial.error === null ? [] : t(M.errorBy, { error: t.percent(trial.error, 2), method: nameOf(trial) }),
  );
  return errors.length ? t(M.errors, { step, errors: t.list(errors) }) : "";
}

export function orderSentence(scene: Scene, convergence: Convergence): string {
  const { t, hidden, description } = scene;
  const shown = convergence.methods.filter(({ method }) => !hidden.includes(method));
  const factors = shown.flatMap((errors) =>
    errors.order === null ? [] : t(M.factorIn, { factor: t.number(2 ** errors.order, 2), method: nameOf(errors) }),
  );
  const exact = shown.filter(({ exact }) => exact).map(nameOf);
  const unmeasured = shown.filter(({ exact, order }) => !exact && order === null).map(nameOf);
  const parts = [
    factors.length && t(M.halving, { factors: t.list(factors) }),
    exact.length && t(M.exactOnes, { methods: t.list(exact) }),
    unmeasured.length && t(M.noOrder, { methods: t.list(unmeasured) }),
    convergence.end < description.end && t(M.measuredUntil, { time: moment(scene, convergence.end) }),
  ];
  return parts.filter(Boolean).join(" ");
}

export function driftSentence(scene: Scene, index: number): unknown[] {
  const { t, comparison } = scene;
  const invariant = comparison.invariants[index];
  if (!invariant) return [];
  const trials = shownTrials(scene).filter(({ run }) => run.status === "ok");
  const keepers = trials.filter(({ drift }) => drift[index]?.every((change) => change === 0));
  const changes = trials.flatMap((trial) => {
    const change = trial.drift[index]?.at(-1) ?? NaN;
    const error = `${change > 0 ? "+" : ""}${t.number(change, 2)}`;
    return keepers.includes(trial) || Number.isNaN(change) ? [] : t(M.errorBy, { error, method: nameOf(trial) });
  });
  return [
    t.rich(M.conserved, { quantity: formula(t, invariant.formula), value: invariant.value }),
    keepers.length ? ` ${t(M.keptBy, { methods: t.list(keepers.map(nameOf)) })}` : "",
    changes.length ? ` ${t(M.changed, { changes: t.list(changes) })}` : "",
  ];
}
