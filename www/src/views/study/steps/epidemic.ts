/** R₀ and the outbreak, and the known results that a model's text states. */

import type { Reproduction, Theorem } from "../../../api/study";
import { messages } from "../../../i18n";
import {
  aside,
  type Block,
  type Card,
  cards,
  type Inline,
  lines,
  type Optional,
  present,
  type StepWriter,
  type Subject,
  text,
} from "../document";
import { FV_INVERSE, letter, matrix, row, sign } from "../typeset";

const M = messages({
  title: { en: "R₀ and the outbreak", pt: "R₀ e o surto" },
  task: {
    en: "How many new cases does one case cause? Will there be an outbreak, and how large?",
    pt: "Quantos casos novos causa um caso? Vai haver um surto? De que tamanho?",
  },
  meaning: {
    en: "{r0} is the mean number of new cases that one case causes while almost nobody is infected.",
    pt: "{r0} é o número médio de casos novos que um caso causa enquanto quase ninguém está infetado.",
    br: "{r0} é o número médio de casos novos que um caso causa enquanto quase ninguém está infectado.",
  },
  "everyone-susceptible": {
    en: "The population is closed, so it is taken with everyone susceptible.",
    pt: "A população é fechada, por isso calcula-se com todos suscetíveis.",
    br: "A população é fechada, por isso ele é calculado com todos suscetíveis.",
  },
  "disease-free-equilibrium": {
    en: "It is taken at the disease-free equilibrium, {state}.",
    pt: "Calcula-se no equilíbrio livre de doença, {state}.",
    br: "Ele é calculado no equilíbrio livre de doença, {state}.",
  },
  stated: { en: "The model's text gives it.", pt: "É o texto do modelo que o dá." },
  matrices: {
    en: "For {names}, let {f} hold the new infections and {v} all other changes. Then {r0} is the spectral radius of the next-generation matrix:",
    pt: "Para {names}, sejam {f} as novas infeções e {v} todas as outras transições. Então {r0} é o raio espetral da matriz de próxima geração:",
    br: "Para {names}, sejam {f} as novas infecções e {v} todas as outras transições. Então {r0} é o raio espectral da matriz de próxima geração:",
  },
  rates: {
    en: "Each case causes new ones at the rate {f}, and ends at the rate {v}. Their quotient is:",
    pt: "Cada caso causa outros à taxa {f}, e termina à taxa {v}. O quociente é:",
  },
  above: {
    en: "As it is above 1, a few cases in such a population multiply.",
    pt: "Como é maior do que 1, uns poucos casos numa população assim multiplicam-se.",
    br: "Como é maior que 1, uns poucos casos em uma população assim se multiplicam.",
  },
  below: {
    en: "As it is below 1, a few cases in such a population die out.",
    pt: "Como é menor do que 1, uns poucos casos numa população assim extinguem-se.",
    br: "Como é menor que 1, uns poucos casos em uma população assim se extinguem.",
  },
  one: {
    en: "It is exactly 1, the border between spreading and dying out.",
    pt: "É exatamente 1, a fronteira entre alastrar e extinguir-se.",
    br: "É exatamente 1, a fronteira entre se espalhar e se extinguir.",
  },
  threshold: {
    en: "The infection spreads while {condition}. With the starting values, one case causes {effective}.",
    pt: "A infeção alastra enquanto {condition}. Com os valores iniciais, um caso causa {effective}.",
    br: "A infecção se espalha enquanto {condition}. Com os valores iniciais, um caso causa {effective}.",
  },
  forced: {
    en: "The rates change with time, so there is no single {r0}.",
    pt: "As taxas mudam com o tempo, por isso não há um {r0} único.",
  },
  missing: {
    en: "{r0} can't be worked out here: it needs flows that infect, infections that end, and one disease-free state to start from.",
    pt: "Aqui não se consegue calcular {r0}: são precisos fluxos de contágio, infeções que terminem e um só estado livre de doença.",
    br: "Aqui não é possível calcular {r0}: são necessários fluxos de contágio, infecções que terminem e um só estado livre de doença.",
  },
  noRise: { en: "{name} never rises above its starting value.", pt: "{name} nunca sobe acima do valor inicial." },
  peak: { en: "Peak of {name}", pt: "Pico de {name}" },
  peakTime: { en: "Time of the peak", pt: "Instante do pico" },
  finalSize: { en: "Infected in all", pt: "Total de infetados", br: "Total de infectados" },
  spared: { en: "Still susceptible at the end", pt: "Ainda suscetíveis no fim" },
  duration: { en: "Duration", pt: "Duração" },
  herd: { en: "Herd immunity", pt: "Imunidade de grupo", br: "Imunidade coletiva" },
  durationNote: {
    en: "The duration counts until the infected fall below {level} for good, even if that is after the end of the figure.",
    pt: "A duração conta até os infetados descerem de vez abaixo de {level}, mesmo que isso seja depois do fim da figura.",
    br: "A duração conta até os infectados caírem de vez abaixo de {level}, mesmo que isso seja depois do fim da figura.",
  },
  herdNote: {
    en: "Herd immunity is the share, {formula}, that must be immune for each case to cause fewer than one.",
    pt: "A imunidade de grupo é a fração, {formula}, que tem de estar imune para cada caso causar menos de um.",
    br: "A imunidade coletiva é a fração, {formula}, que precisa estar imune para cada caso causar menos de um.",
  },

  theorems: { en: "Global results", pt: "Resultados globais" },
  theoremsTask: {
    en: "Check the conditions of each known result.",
    pt: "Verifique as condições de cada resultado conhecido.",
  },
  theoremsAbout: {
    en: "Linearising tells only what happens nearby. These known results reach further, where their conditions hold.",
    pt: "A linearização só diz o que acontece por perto. Estes resultados conhecidos vão mais longe, quando as suas condições se verificam.",
    school: {
      en: "These results have been proved for the model, under some conditions.",
      pt: "Estes resultados foram demonstrados para o modelo, sob certas condições.",
    },
  },
  applies: { en: "applies", pt: "aplica-se", br: "se aplica" },
  doesNotApply: { en: "does not apply", pt: "não se aplica" },
  holds: {
    en: "{condition} holds: {numbers}.",
    pt: "{condition} verifica-se: {numbers}.",
    br: "{condition} vale: {numbers}.",
  },
  fails: { en: "{condition} fails: it would need {numbers}.", pt: "{condition} falha: exigiria {numbers}." },
  noConclusion: {
    en: "Where a result does not apply, it says nothing either way: its conclusion may still be true.",
    pt: "Quando um resultado não se aplica, nada diz: a sua conclusão pode continuar a ser verdadeira.",
  },
});

const R0 = letter("R", 0);
const HERD = {
  mathml: `<mn>1</mn><mo>−</mo><mn>1</mn><mo lspace="0" rspace="0">/</mo>${R0.mathml}`,
  latex: "1 - 1/R_0",
};

function working({ description, say, set, isSchool }: Subject, found: Reproduction): Optional<Block> {
  const [f, v] =
    found.symbols ??
    [found.newInfections, found.transitions].map((rows) => rows.map((cells) => cells.map((cell) => set.number(cell))));
  const [rate, ending] = [f?.[0]?.[0], v?.[0]?.[0]];
  if (!f || !v || !rate || !ending || f.length > 8) return [];
  if (f.length === 1) return [text(say(M.rates, { f: rate, v: ending }))];
  if (isSchool) return [];
  const names = set.list(description.infected.map((name) => set.variable(name)));
  return [
    text(say(M.matrices, { names, f: letter("F"), v: letter("V"), r0: R0 })),
    lines(
      row(letter("F"), sign("="), matrix(f)),
      row(letter("V"), sign("="), matrix(v)),
      row(FV_INVERSE, sign("="), set.numbers(found.nextGeneration)),
    ),
  ];
}

function reproduction(subject: Subject, found: Reproduction): Optional<Block> {
  const { say, set } = subject;
  const { value, formula, basis, at, threshold } = found;
  const level =
    threshold &&
    (threshold.formula
      ? row(threshold.formula, set.equalTo(threshold.value))
      : row(set.variable(threshold.variable), sign(">"), set.number(threshold.value)));
  return [
    text(say(M.meaning, { r0: R0 }), say(M[basis], { state: set.state(at) })),
    ...working(subject, found),
    lines(row(formula ?? R0, set.equalTo(value))),
    text(
      say(value > 1 ? M.above : value < 1 ? M.below : M.one),
      level && say(M.threshold, { condition: level, effective: set.number(threshold.effective) }),
    ),
  ];
}

export const epidemicStep: StepWriter = {
  id: "epidemic",
  title: M.title,
  task: M.task,
  write(subject) {
    const { analysis, description, say, set, t } = subject;
    const { outbreak, reproduction: found } = analysis;
    if (description.infected.length === 0 && !found) return [];
    const { peak, finalSize, duration } = outbreak ?? {};
    const name = set.variable(outbreak?.variable ?? "");
    const herd = found?.herdImmunity ?? undefined;
    const facts = present<[Inline, Inline]>([
      peak && [say(M.peak, { name }), [set.number(peak.value)]],
      peak && [say(M.peakTime), set.moment(peak.time)],
      finalSize && [say(M.finalSize), [set.number(finalSize.infected), ` (${set.percent(finalSize.fraction)})`]],
      finalSize && [say(M.spared), [set.number(finalSize.susceptible)]],
      duration && [say(M.duration), [set.number(duration.length, 4), ` ${t.pick(description.time.unit)}`]],
      herd !== undefined && [say(M.herd), [set.percent(herd)]],
    ]);
    return [
      ...(found
        ? reproduction(subject, found)
        : [text(say(analysis.structure.autonomous ? M.missing : M.forced, { r0: R0 }))]),
      outbreak?.grows === false && text(say(M.noRise, { name })),
      facts.length > 0 && { kind: "facts", facts },
      duration && aside(say(M.durationNote, { level: set.number(duration.level, 3) })),
      herd !== undefined && aside(say(M.herdNote, { formula: HERD })),
    ];
  },
};

function theoremCard({ say, t }: Subject, { statement, applies, conditions, id }: Theorem): Card {
  return {
    title: [t.pick(statement) || id],
    badge: { text: t(applies ? M.applies : M.doesNotApply), tone: applies ? "good" : "neutral" },
    blocks: conditions.map(({ formula, numbers, holds }) =>
      text(say(holds ? M.holds : M.fails, { condition: formula, numbers: numbers ?? formula })),
    ),
  };
}

export const theoremsStep: StepWriter = {
  id: "theorems",
  title: M.theorems,
  task: M.theoremsTask,
  write(subject) {
    const { analysis, say } = subject;
    const found = cards(analysis.theorems.map((theorem) => theoremCard(subject, theorem)));
    return found
      ? [
          text(say(M.theoremsAbout)),
          found,
          analysis.theorems.some(({ applies }) => !applies) && aside(say(M.noConclusion)),
        ]
      : [];
  },
};
