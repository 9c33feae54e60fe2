/** What happens, in a sentence or two. */

import type { State } from "../../api/study";
import { messages } from "../../i18n";
import type { Inline, Subject } from "./document";
import { letter, row } from "./typeset";

const M = messages({
  rests: {
    en: "It starts at an equilibrium, so nothing changes.",
    pt: "Começa num equilíbrio, por isso nada muda.",
    br: "Começa em um equilíbrio, por isso nada muda.",
  },
  settles: {
    en: "In the long run it tends to {values}.",
    pt: "A longo prazo, tende para {values}.",
    school: { en: "With time it settles at {values}.", pt: "Com o tempo, estabiliza em {values}." },
  },
  vanishes: { en: "In the long run everything tends to zero.", pt: "A longo prazo, tudo tende para zero." },
  vanishesAlone: { en: "In the long run {name} tends to zero.", pt: "A longo prazo, {name} tende para zero." },
  cycles: {
    en: "It tends to a cycle that repeats every {period} steps.",
    pt: "Tende para um ciclo que se repete a cada {period} passos.",
  },
  oscillates: {
    en: "It keeps rising and falling, and never settles.",
    pt: "Sobe e desce sem parar, e nunca estabiliza.",
  },
  periodic: {
    en: "It keeps rising and falling, with a period of {period}.",
    pt: "Sobe e desce sem parar, com um período de {period}.",
  },
  chaos: {
    en: "It is chaotic: it never settles, and the slightest change at the start leads to another future.",
    pt: "É caótico: nunca estabiliza, e a menor diferença no início leva a outro futuro.",
  },
  grows: {
    en: "{name} shows no sign of a limit to its size.",
    pt: "{name} não dá sinais de ter um limite para a sua grandeza.",
  },
  rises: {
    en: "{name} keeps growing, with no limit in sight.",
    pt: "{name} continua a crescer, sem limite à vista.",
    br: "{name} continua crescendo, sem limite à vista.",
  },
  blowsUp: {
    en: "The solution becomes infinite at {time}.",
    pt: "A solução torna-se infinita em {time}.",
    br: "A solução se torna infinita em {time}.",
  },
  negative: {
    en: "{name} goes negative at {time}, and from there the model describes no population.",
    pt: "{name} fica negativo em {time}, e daí em diante o modelo já não descreve uma população.",
  },

  beforeEvents: { en: "Before any intervention, {r0}.", pt: "Antes de qualquer intervenção, {r0}." },
  outbreak: { en: "{r0}: an outbreak.", pt: "{r0}: há um surto." },
  noOutbreak: {
    en: "{r0}: no outbreak; the infection dies out.",
    pt: "{r0}: não há surto, e a infeção extingue-se.",
    br: "{r0}: não há surto, e a infecção se extingue.",
  },
  heldBack: {
    en: "{r0}, but from this start the infection only dies out.",
    pt: "{r0}, mas, com este início, a infeção só diminui.",
    br: "{r0}, mas, com este início, a infecção só diminui.",
  },
  diesOut: {
    en: "{r0}: the infection dies out.",
    pt: "{r0}: a infeção extingue-se.",
    br: "{r0}: a infecção se extingue.",
  },
  endemic: {
    en: "{r0}: the infection stays, and tends to {values}.",
    pt: "{r0}: a infeção permanece, e tende para {values}.",
    br: "{r0}: a infecção permanece, e tende para {values}.",
  },
  peak: { en: "It peaks at {time}, with {value}.", pt: "O pico é em {time}, com {value}." },
  finalSize: {
    en: "In the end it reaches {share} of the population.",
    pt: "No fim, terá atingido {share} da população.",
  },
});

const MOST_VALUES = 4;

function values({ set, description }: Subject, state: State, names?: readonly string[]): Inline {
  const shown = names ?? description.variables.filter(({ shown }) => shown).map(({ name }) => name);
  const listed = shown
    .slice(0, MOST_VALUES)
    .map((name) => row(set.variable(name), set.equalTo(Number((state[name] ?? 0).toPrecision(7)), 4)));
  return shown.length > MOST_VALUES ? [...listed.flatMap((item) => [item, ", "]), "…"] : set.list(listed);
}

/** Where the present solution is heading, if that is known. */
export function fateOf(subject: Subject): Inline | undefined {
  const { analysis, description, say, set, t } = subject;
  const { fate } = analysis;
  switch (fate.kind) {
    case "settles": {
      const names = Object.keys(fate.state);
      if (Object.values(fate.state).some(Boolean)) return say(M.settles, { values: values(subject, fate.state) });
      return names.length > 1 ? say(M.vanishes) : say(M.vanishesAlone, { name: set.variable(names[0] ?? "") });
    }
    case "cycles":
      return say(M.cycles, { period: fate.period });
    case "oscillates":
      if (fate.period === null) return say(M.oscillates);
      return say(M.periodic, { period: `${t.number(fate.period, 4)} ${t.pick(description.time.unit)}`.trim() });
    case "grows":
      return say(fate.upwards ? M.rises : M.grows, { name: set.variable(fate.variable) });
    case "blows-up":
      return say(M.blowsUp, { time: set.moment(Number(fate.time.toPrecision(7)), 4) });
    case "goes-negative":
      return say(M.negative, {
        name: set.variable(fate.variable),
        time: set.moment(Number(fate.time.toPrecision(7)), 4),
      });
    case "unknown":
      return undefined;
    default:
      return say(M[fate.kind]);
  }
}

/** Enough digits to tell an R₀ near 1 from 1. */
function statedR0({ set }: Subject, value: number) {
  const digits = [3, 5, 8, 12].find((digits) => Number(value.toPrecision(digits)) !== 1);
  return row(letter("R", 0), set.equalTo(value, digits));
}

export function summaryOf(subject: Subject): (Inline | undefined)[] {
  const { analysis, description, say, set } = subject;
  const { r0, outbreak, fate } = analysis;
  if (r0 === null) return [fateOf(subject)];
  const stated = { r0: statedR0(subject, r0) };
  if (fate.kind !== "settles" || !outbreak) return [[stated.r0, "."], fateOf(subject)];
  const { peak, finalSize, grows, variable } = outbreak;
  const course = [
    peak
      ? say(M.peak, { time: set.moment(peak.time, 3), value: row(set.variable(variable), set.equalTo(peak.value, 3)) })
      : undefined,
    peak && finalSize ? say(M.finalSize, { share: set.percent(finalSize.fraction) }) : undefined,
  ];
  if (description.events.length > 0) return [say(M.beforeEvents, stated), ...(peak ? course : [fateOf(subject)])];
  if (description.infected.some((name) => fate.state[name]))
    return [say(M.endemic, { ...stated, values: values(subject, fate.state, description.infected) })];
  if (grows) return [say(r0 > 1 ? M.outbreak : M.diesOut, stated), ...course];
  return [say(r0 > 1 ? M.heldBack : M.noOutbreak, stated)];
}
