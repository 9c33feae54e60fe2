import type { Cycle } from "../../../api/study";
import { messages } from "../../../i18n";
import { aside, type Card, cards, lines, present, type StepWriter, type Subject, text } from "../document";
import { spectrumLines } from "./linearisation";
import { badgeOf } from "./verdict";

const M = messages({
  title: { en: "Periodic orbits", pt: "Órbitas periódicas", school: { en: "Cycles", pt: "Ciclos" } },
  task: {
    en: "Find the states that come back after a few steps. Are their orbits stable?",
    pt: "Encontre os estados que se repetem ao fim de alguns passos. As suas órbitas são estáveis?",
  },
  about: {
    en: "An orbit of period p is a fixed point of the rule applied p times. Its multipliers are the eigenvalues of the product of the Jacobians along it, and it attracts where all have modulus below 1.",
    pt: "Uma órbita de período p é um ponto fixo da regra aplicada p vezes. Os seus multiplicadores são os valores próprios do produto das jacobianas ao longo dela, e a órbita atrai se todos tiverem módulo menor do que 1.",
    br: "Uma órbita de período p é um ponto fixo da regra aplicada p vezes. Seus multiplicadores são os autovalores do produto das jacobianas ao longo dela, e a órbita atrai se todos tiverem módulo menor que 1.",
    school: {
      en: "In a cycle the same values come round again and again.",
      pt: "Num ciclo, os mesmos valores repetem-se vezes sem conta.",
      br: "Em um ciclo, os mesmos valores se repetem sem parar.",
    },
  },
  period: { en: "Period {period}", pt: "Período {period}" },
  forced: { en: "The first state is that of {start}.", pt: "O primeiro estado é o de {start}." },
  multipliers: { en: "Multipliers:", pt: "Multiplicadores:" },
  reached: { en: "The present solution tends to it.", pt: "A solução atual tende para esta órbita." },
  more: { en: "And {count} more states.", pt: "E mais {count} estados." },
  numerical: {
    en: "The search was numerical, so there may be others.",
    pt: "A procura foi numérica, por isso pode haver outras.",
    br: "A busca foi numérica, por isso pode haver outras.",
  },
});

const MOST_STATES = 8;

function card(subject: Subject, { period, points, multipliers, stability, reached }: Cycle): Card {
  const { analysis, description, say, set, isSchool } = subject;
  return {
    title: say(M.period, { period }),
    badge: badgeOf(subject, stability),
    blocks: present([
      lines(...points.slice(0, MOST_STATES).map((state) => set.state(state))),
      period > MOST_STATES && aside(say(M.more, { count: period - MOST_STATES })),
      (analysis.forcingPeriod ?? 1) > 1 && aside(say(M.forced, { start: set.moment(description.start) })),
      ...(isSchool ? [] : [text(say(M.multipliers)), lines(...spectrumLines(subject, multipliers))]),
      reached && text(say(M.reached)),
    ]),
  };
}

export const cyclesStep: StepWriter = {
  id: "cycles",
  title: M.title,
  task: M.task,
  write(subject) {
    const found = cards(subject.analysis.cycles.map((cycle) => card(subject, cycle)));
    return found ? [text(subject.say(M.about)), found, aside(subject.say(M.numerical))] : [];
  },
};
