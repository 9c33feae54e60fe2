import { messages } from "../../i18n";

export const M = messages({
  now: { en: "{name}, this term", pt: "{name}, termo atual" },
  next: { en: "{name}, the next term", pt: "{name}, termo seguinte" },
  later: { en: "{name}, {count} terms later", pt: "{name}, {count} termos depois" },
  rule: { en: "the rule", pt: "a regra" },
  ruleRepeated: { en: "the rule, {count} times", pt: "a regra, {count} vezes" },
  diagonal: { en: "diagonal", pt: "diagonal" },
  terms: { en: "the terms", pt: "os termos" },
  cycle: { en: "cycle of period {period}", pt: "ciclo de período {period}" },
  iterate: { en: "times the rule is applied", pt: "vezes que a regra é aplicada" },
  step: { en: "One step", pt: "Um passo" },
  crossing: {
    en: "At {place} the curve meets the diagonal with slope {slope}: {kind}.",
    pt: "Em {place}, a curva encontra a diagonal com declive {slope}: {kind}.",
    br: "Em {place}, a curva encontra a diagonal com inclinação {slope}: {kind}.",
  },
  again: {
    en: "At {place}, slope {slope}: {kind}.",
    pt: "Em {place}, declive {slope}: {kind}.",
    br: "Em {place}, inclinação {slope}: {kind}.",
  },
  equilibrium: { en: "{kind} equilibrium", pt: "equilíbrio {kind}" },
  noCrossing: {
    en: "There is no isolated equilibrium in sight.",
    pt: "Não há nenhum equilíbrio isolado à vista.",
  },
  attractingCycle: {
    en: "The filled triangles are on a cycle of period {period} that attracts.",
    pt: "Os triângulos cheios pertencem a um ciclo de período {period} que atrai.",
  },
  repellingCycles: {
    en: "The triangles are on cycles that repel.",
    pt: "Os triângulos pertencem a ciclos que repelem.",
  },
  move: {
    en: "From {from} the curve gives {to}, and the diagonal carries that back as the next start.",
    pt: "A partir de {from}, a curva dá {to}, e a diagonal faz desse valor o novo ponto de partida.",
  },
});
