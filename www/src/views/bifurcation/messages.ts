import { messages } from "../../i18n";

export const M = messages({
  negative: { en: "with negative values", pt: "com valores negativos" },
  cycles: { en: "stable cycles", pt: "ciclos estáveis" },
  unstableCycles: { en: "unstable cycles", pt: "ciclos instáveis" },
  orbits: { en: "late terms", pt: "termos finais" },
  lyapunov: {
    en: "Lyapunov exponent",
    pt: "Expoente de Lyapunov",
    school: { en: "Where is there chaos?", pt: "Onde há caos?" },
  },
  exponent: { en: "exponent", pt: "expoente", school: { en: "sensitivity", pt: "sensibilidade" } },
  chaos: {
    en: "above 0: nearby starts drift apart",
    pt: "acima de 0: inícios próximos afastam-se",
    br: "acima de 0: inícios próximos se afastam",
  },
  click: { en: "Click or tap to set {name}.", pt: "Clique ou toque para escolher {name}." },

  fold: { en: "fold", pt: "sela-nó" },
  transcritical: { en: "transcritical", pt: "transcrítica" },
  pitchfork: { en: "pitchfork", pt: "forquilha" },
  hopf: { en: "Hopf", pt: "Hopf" },
  flip: { en: "period doubling", pt: "duplicação de período" },
  "neimark-sacker": { en: "Neimark–Sacker", pt: "Neimark–Sacker" },
  other: { en: "change of stability", pt: "mudança de estabilidade" },
  point: { en: "bifurcation", pt: "bifurcação" },

  none: {
    en: "No change of stability was found for {name} between {from} and {to}.",
    pt: "Não se encontrou nenhuma mudança de estabilidade para {name} entre {from} e {to}.",
  },
  noBranches: {
    en: "No isolated equilibrium was found for {name} between {from} and {to}.",
    pt: "Não se encontrou nenhum equilíbrio isolado para {name} entre {from} e {to}.",
  },
  forced: {
    en: "The rule changes with n, so no equilibria are followed: the dots are the late terms for each value of {name}.",
    pt: "A regra muda com n, por isso não se seguem equilíbrios: os pontos são os termos a longo prazo para cada valor de {name}.",
  },
  threshold: { en: "That is where R₀ = 1.", pt: "É aí que R₀ = 1." },
});

/** What happens at each type of point. */
export const HAPPENS = messages({
  fold: {
    en: "At {at} two equilibria meet and vanish (a fold).",
    pt: "Em {at}, dois equilíbrios juntam-se e desaparecem (sela-nó).",
    br: "Em {at}, dois equilíbrios se juntam e desaparecem (sela-nó).",
    school: {
      en: "At {at} two equilibrium states meet and vanish: a tipping point.",
      pt: "Em {at}, dois estados de equilíbrio juntam-se e desaparecem: é um ponto de rutura.",
      br: "Em {at}, dois estados de equilíbrio se juntam e desaparecem: é um ponto de ruptura.",
    },
  },
  cycleFold: {
    en: "At {at} a pair of cycles appears or vanishes.",
    pt: "Em {at}, surge ou desaparece um par de ciclos.",
  },
  transcritical: {
    en: "At {at} two equilibria cross and exchange stability (transcritical).",
    pt: "Em {at}, dois equilíbrios cruzam-se e trocam de estabilidade (transcrítica).",
    br: "Em {at}, dois equilíbrios se cruzam e trocam de estabilidade (transcrítica).",
    school: {
      en: "At {at} one equilibrium state takes over from another.",
      pt: "Em {at}, um estado de equilíbrio dá lugar a outro.",
    },
  },
  pitchfork: {
    en: "At {at} a branch splits into three (a pitchfork).",
    pt: "Em {at}, um ramo divide-se em três (forquilha).",
    br: "Em {at}, um ramo se divide em três (forquilha).",
  },
  hopf: {
    en: "At {at} oscillations about the equilibrium change between dying down and growing (Hopf).",
    pt: "Em {at} fica a fronteira entre oscilações que se amortecem e oscilações que crescem (Hopf).",
  },
  "neimark-sacker": {
    en: "At {at} oscillations change between dying down and growing (Neimark–Sacker).",
    pt: "Em {at} fica a fronteira entre oscilações que se amortecem e oscilações que crescem (Neimark–Sacker).",
  },
  flip: { en: "There is a period doubling at {at}.", pt: "Há duplicação de período em {at}." },
  alternation: {
    en: "At {at} an alternation about the equilibrium changes between dying down and growing.",
    pt: "Em {at} fica a fronteira entre uma alternância que se amortece e uma que cresce.",
  },
  other: { en: "Stability changes at {at}.", pt: "A estabilidade muda em {at}." },
});
