/** The sentence under each of the view's figures. Only what was computed is said. */

import type { Compartments } from "../../api/network";
import { facts } from "../pair";
import { M } from "./messages";
import { nameOfNode } from "./picture";
import type { Scene } from "./results";

const short = ({ t }: Scene, value: number) => t.number(value < 1000 ? Number(value.toFixed(2)) : Math.round(value), 3);

export function curvesSentence(scene: Scene): string {
  const { t, network, outbreak, equations, setup } = scene;
  const { disease, end, infected } = setup.options;
  if (infected.length === 0) return t(M.nobody);
  if (!outbreak || outbreak.t.at(-1) !== end) return "";
  // In SIS the same person may fall ill again, so what is compared is who is ill at the end.
  const cases = ({ I, R }: Compartments) => short(scene, (I.at(-1) ?? NaN) + (R.at(-1) ?? NaN));
  const counts = { runs: outbreak.runs, cases: cases(outbreak.mean), nodes: network.nodes, end };
  const said = [t(disease === "sis" ? M.stillIll : M.caught, counts)];
  if (equations?.status === "ok" && equations.mixed.I.length === equations.t.length) {
    const mixed = cases(equations.mixed);
    said.push(
      t.level === "school" ? t(M.ifMixed, { mixed }) : t(M.others, { equations: cases(equations.total), mixed }),
    );
    const safe = network.nodes - outbreak.vaccinated.length - equations.reachable;
    if (safe > 0) said.push(t(M.outOfReach, { count: safe }));
  }
  return said.join(" ");
}

export function earlySentence({ t, equations, setup }: Scene): string {
  if (setup.options.infected.length === 0) return t(M.nobody);
  if (!equations) return "";
  const rates = { eigenvalue: t.number(equations.eigenvalue, 4), growth: t.number(equations.growth, 3) };
  return equations.growth > 0 ? t(setup.options.disease === "si" ? M.growsSi : M.grows, rates) : t(M.fades, rates);
}

export function vaccinationSentence(scene: Scene): string {
  const { t, comparison, outbreak, setup } = scene;
  if (setup.options.infected.length === 0) return t(M.nobody);
  if (!comparison) return "";
  const chosen = setup.options.doses ? comparison.doses.indexOf(setup.options.doses) : -1;
  const index = chosen < 0 ? Math.min(2, comparison.doses.length - 1) : chosen;
  const [none, random, central] = [
    comparison.random.mean[0],
    comparison.random.mean[index],
    comparison.central.mean[index],
  ];
  const doubt = 2 * Math.hypot(comparison.random.error[index] ?? 0, comparison.central.error[index] ?? 0);
  const caution = (central ?? 0) > (random ?? 0) + doubt ? ` ${t(M.huddled)}` : "";
  const mine = outbreak && setup.options.vaccinated.length > 0;
  const compared = t(mine ? M.comparedBriefly : M.compared, {
    doses: comparison.doses[index] ?? 0,
    none: short(scene, none ?? NaN),
    random: short(scene, random ?? NaN),
    central: short(scene, central ?? NaN),
  });
  return mine
    ? `${t(M.withYours, { doses: outbreak.vaccinated.length, cases: short(scene, outbreak.cases) })} ${compared}`
    : compared + caution;
}

export function matrixSentence({ t, network }: Scene): string {
  const most = network.centrality.reduce((a, b) => Math.max(a, b), 0);
  const tops = network.centrality.filter((value) => value > most * (1 - 1e-7)).length;
  const name = nameOfNode(network, network.centrality.indexOf(most));
  const central = tops === network.nodes ? t(M.allEqual) : t(tops > 1 ? M.amongCentral : M.mostCentral, { name });
  return `${t(M.matrixMeaning, { eigenvalue: t.number(network.eigenvalue) })} ${central}`;
}

export function networkFacts({ t, network, equations, outbreak, setup }: Scene) {
  const { disease, beta, gamma } = setup.options;
  const isAdvanced = t.level === "university";
  const recovers = isAdvanced && disease !== "si" && gamma > 0 && equations && equations.eigenvalue > 0;
  const isCut = equations && Math.abs(equations.eigenvalue - network.eigenvalue) > 1e-6;
  return facts([
    [t(M.nodeCount), t.number(network.nodes)],
    [t(M.edgeCount), t.number(network.from.length)],
    !isAdvanced && [t(M.meanDegree), t.number(network.meanDegree, 3)],
    outbreak?.vaccinated.length ? [t(M.vaccinatedCount), t.number(outbreak.vaccinated.length)] : false,
    isAdvanced && [t(M.eigenvalue), t.number(network.eigenvalue, 5)],
    isAdvanced && isCut ? [t(M.eigenvalueInReach), t.number(equations.eigenvalue, 5)] : false,
    recovers ? [t(M.threshold), t.number(equations.threshold, 3)] : false,
    recovers ? [t(equations.growth > 0 ? M.above : M.below), t.number(beta / gamma, 3)] : false,
  ]);
}
