import { messages } from "../../i18n";

export const M = messages({
  variable: { en: "Show", pt: "Mostrar" },
  runs: { en: "number of runs", pt: "número de simulações" },
  scale: { en: "individuals for each unit", pt: "indivíduos por unidade" },
  seed: { en: "Seed", pt: "Semente" },
  show: { en: "Second figure", pt: "Segunda figura" },
  sizes: { en: "Final sizes", pt: "Tamanhos finais", school: { en: "How they end", pt: "Como acabam" } },
  extinction: { en: "Extinction", pt: "Extinção" },
  paths: { en: "random runs", pt: "simulações" },
  band: { en: "90 % of them", pt: "90 % delas", school: { en: "9 in 10", pt: "9 em cada 10" } },
  mean: { en: "mean", pt: "média" },
  smooth: { en: "equations", pt: "equações", school: { en: "without chance", pt: "sem acaso" } },
  share: { en: "runs", pt: "simulações" },
  cases: { en: "cases in all", pt: "total de casos" },
  atEnd: { en: "{name} at the end", pt: "{name} no fim" },
  small: { en: "small outbreaks", pt: "surtos pequenos" },
  large: { en: "large outbreaks", pt: "surtos grandes" },
  noneLeft: { en: "runs with {name} = 0", pt: "simulações com {name} = 0" },
  made: { en: "Runs", pt: "Simulações" },
  early: {
    en: "Early extinction",
    pt: "Extinção precoce",
    school: { en: "Dies out early", pt: "Acaba cedo" },
  },
  branching: { en: "By branching theory", pt: "Pela teoria da ramificação" },
  endMean: { en: "Mean at the end", pt: "Média no fim" },
  endSd: { en: "Standard deviation", pt: "Desvio-padrão", br: "Desvio padrão" },
  scaled: {
    en: "Chance acts on whole individuals, so each unit of the model counts as {scale} here.",
    pt: "O acaso atua sobre indivíduos inteiros, por isso cada unidade do modelo conta aqui como {scale}.",
  },
  rounded: {
    en: "The starting values were rounded to whole individuals.",
    pt: "Os valores iniciais foram arredondados a indivíduos inteiros.",
  },
  runaway: {
    en: "Some runs grow far past the top of the figure.",
    pt: "Algumas simulações crescem muito para lá do topo da figura.",
    br: "Algumas simulações crescem muito além do topo da figura.",
  },
  inferred: {
    en: "Each term of the equations was taken as one flow. Other flows could give the same equations, with another spread.",
    pt: "Cada termo das equações foi tomado como um fluxo. Outros fluxos podem dar as mesmas equações, com outra dispersão.",
  },
  oneRun: {
    en: "In this run, {name} ends at {count}. Roll again and it may well end elsewhere.",
    pt: "Nesta simulação, {name} acaba em {count}. Com outro sorteio, pode acabar noutro valor.",
    br: "Nesta simulação, {name} acaba em {count}. Com outro sorteio, pode acabar em outro valor.",
  },
  someDie: {
    en: "In {count} of {runs} runs the infection dies out early, before reaching {threshold} cases.",
    pt: "Em {count} de {runs} simulações, a infeção extingue-se cedo, antes de chegar a {threshold} casos.",
    br: "Em {count} de {runs} simulações, a infecção se extingue cedo, antes de chegar a {threshold} casos.",
  },
  noneDie: {
    en: "In none of the {runs} runs does the infection die out early.",
    pt: "Em nenhuma das {runs} simulações a infeção se extingue cedo.",
    br: "Em nenhuma das {runs} simulações a infecção se extingue cedo.",
  },
  largeOnes: {
    en: "The {count} large outbreaks have {mean} cases on average.",
    pt: "Os {count} surtos grandes têm, em média, {mean} casos.",
  },
  largeOne: { en: "The one large outbreak has {mean} cases.", pt: "O único surto grande tem {mean} casos." },
  undecided: {
    en: "In {count}, it is still small but alive at the end.",
    pt: "Em {count}, ainda é pequena mas continua ativa no fim.",
  },
  spread: {
    en: "At {time}, {name} averages {mean}, and at least nine in ten runs lie between {low} and {high}.",
    pt: "Em {time}, {name} vale em média {mean}, e pelo menos nove em cada dez simulações ficam entre {low} e {high}.",
  },
  smoothSays: {
    en: "The equations give {value}.",
    pt: "As equações dão {value}.",
    school: { en: "Without chance it would be {value}.", pt: "Sem acaso, seria {value}." },
  },
  extinct: {
    en: "In {count} of {runs} runs, there are none left by then.",
    pt: "Em {count} de {runs} simulações, já não resta nenhum.",
  },
});
