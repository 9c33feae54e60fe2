import type { Equilibrium, Reason, Stability } from "../../../api/study";
import { type Message, messages } from "../../../i18n";
import { STABILITIES, TYPES } from "../../equilibria";
import { type Card, cards, present, type StepWriter, type Subject, text } from "../document";
import { fateOf } from "../summary";
import { heading } from "./equilibria";

const M = messages({
  title: { en: "Stability", pt: "Estabilidade" },
  task: {
    en: "Classify each equilibrium. Does a solution that starts near it come back, stay near or leave?",
    pt: "Classifique cada equilíbrio. Uma solução que comece perto dele regressa, fica por perto ou afasta-se?",
    br: "Classifique cada equilíbrio. Uma solução que comece perto dele retorna, fica por perto ou se afasta?",
    school: {
      en: "Start a little away from each equilibrium. Does the population come back?",
      pt: "Comece um pouco afastado de cada equilíbrio. A população regressa?",
      br: "Comece um pouco afastado de cada equilíbrio. A população retorna?",
    },
  },
  local: {
    en: "These verdicts are local: they tell what happens to a solution that starts close enough.",
    pt: "Estas conclusões são locais: dizem o que acontece a uma solução que comece suficientemente perto.",
    school: {
      en: "Give each equilibrium a small push, and see what happens.",
      pt: "Dá-se um pequeno empurrão a cada equilíbrio, e vê-se o que acontece.",
      br: "Damos um pequeno empurrão em cada equilíbrio e vemos o que acontece.",
    },
  },
  global: {
    en: "The model is linear, so what holds near an equilibrium holds everywhere.",
    pt: "O modelo é linear, por isso o que vale perto de um equilíbrio vale em toda a parte.",
  },
  unknown: { en: "undetermined", pt: "indeterminado" },
  type: { en: "Type: {type}.", pt: "Tipo: {type}." },
  linearType: { en: "Type of the linearisation: {type}.", pt: "Tipo da linearização: {type}." },
  repeated: {
    en: "With equal eigenvalues, the non-linear system may have a node or a spiral; its stability is the same.",
    pt: "Com valores próprios iguais, o sistema não linear pode ter um nó ou um foco; a estabilidade é a mesma.",
    br: "Com autovalores iguais, o sistema não linear pode ter um nó ou um foco; a estabilidade é a mesma.",
  },
  turns: {
    en: "It swings from one side to the other as it does so.",
    pt: "Ao fazê-lo, oscila de um lado para o outro.",
    br: "Ao fazer isso, oscila de um lado para o outro.",
  },
  factor: {
    en: "In the long run, each step multiplies the distance by about {factor}.",
    pt: "A prazo, cada passo multiplica a distância por cerca de {factor}.",
    br: "Com o tempo, cada passo multiplica a distância por cerca de {factor}.",
  },
  attracts: {
    en: "The sign of the derivative on each side shows more: solutions approach it from both.",
    pt: "O sinal da derivada de cada lado diz mais: as soluções aproximam-se pelos dois lados.",
    br: "O sinal da derivada de cada lado diz mais: as soluções se aproximam pelos dois lados.",
  },
  repels: {
    en: "The sign of the derivative on each side shows more: solutions leave it on both.",
    pt: "O sinal da derivada de cada lado diz mais: as soluções afastam-se pelos dois lados.",
    br: "O sinal da derivada de cada lado diz mais: as soluções se afastam pelos dois lados.",
  },
  "attracts-from-below": {
    en: "The sign of the derivative shows more: solutions approach from below but leave above, so it is not stable.",
    pt: "O sinal da derivada diz mais: as soluções chegam por baixo, mas fogem por cima. Logo, não é estável.",
  },
  "attracts-from-above": {
    en: "The sign of the derivative shows more: solutions approach from above but leave below, so it is not stable.",
    pt: "O sinal da derivada diz mais: as soluções chegam por cima, mas fogem por baixo. Logo, não é estável.",
  },
  fromHere: {
    en: "And the solution from the present starting values?",
    pt: "E a solução que parte dos valores iniciais escolhidos?",
  },
});

const COMES_BACK = {
  en: "After a small push, the population comes back.",
  pt: "Depois de um pequeno empurrão, a população regressa.",
  br: "Depois de um pequeno empurrão, a população retorna.",
};
const LEAVES = {
  en: "The smallest push can send the population away.",
  pt: "O mais pequeno empurrão pode afastar a população.",
  br: "O menor empurrão pode afastar a população.",
};
const STAYS = {
  en: "After a small push it stays near, but need not come back.",
  pt: "Depois de um pequeno empurrão fica por perto, mas pode não regressar.",
  br: "Depois de um pequeno empurrão fica por perto, mas pode não retornar.",
};
const BORDERLINE = {
  en: "It is on the border: to a first approximation, a small push neither fades nor grows.",
  pt: "Está na fronteira: em primeira aproximação, um pequeno empurrão não diminui nem cresce.",
};

const REASONS: Record<Reason, Message> = messages({
  "all-decay": {
    en: "Every eigenvalue has a negative real part.",
    pt: "Todos os valores próprios têm parte real negativa.",
    br: "Todos os autovalores têm parte real negativa.",
    school: COMES_BACK,
  },
  "one-grows": {
    en: "An eigenvalue has a positive real part.",
    pt: "Há um valor próprio com parte real positiva.",
    br: "Há um autovalor com parte real positiva.",
    school: LEAVES,
  },
  "linear-border": {
    en: "The system is linear, nothing grows, and each eigenvalue on the border has all its eigenvectors.",
    pt: "O sistema é linear, nada cresce, e cada valor próprio na fronteira tem todos os seus vetores próprios.",
    br: "O sistema é linear, nada cresce, e cada autovalor na fronteira tem todos os seus autovetores.",
    school: STAYS,
  },
  "linear-defective": {
    en: "The system is linear, and a repeated eigenvalue on the border lacks an eigenvector, so solutions drift away.",
    pt: "O sistema é linear, e falta um vetor próprio a um valor próprio repetido na fronteira: as soluções afastam-se.",
    br: "O sistema é linear, e falta um autovetor a um autovalor repetido na fronteira: as soluções se afastam.",
    school: LEAVES,
  },
  "nonlinear-border": {
    en: "An eigenvalue has real part zero and none has a positive one, so the non-linear terms decide.",
    pt: "Há um valor próprio com parte real nula, e nenhum a tem positiva: são os termos não lineares que decidem.",
    br: "Há um autovalor com parte real nula, e nenhum a tem positiva: são os termos não lineares que decidem.",
    school: BORDERLINE,
  },
  "along-family": {
    en: "Eigenvalues are on the border only along the set of equilibria, and all others decay. A nearby solution comes to rest in that set, though at another of its points.",
    pt: "Só há valores próprios na fronteira ao longo do conjunto de equilíbrios, e os outros decaem. Uma solução próxima acaba por parar nesse conjunto, embora noutro ponto.",
    br: "Só há autovalores na fronteira ao longo do conjunto de equilíbrios, e os outros decaem. Uma solução próxima acaba parando nesse conjunto, embora em outro ponto.",
    school: STAYS,
  },
  "varies-over-family": {
    en: "On a surface of equilibria, the verdict may change from one point to another.",
    pt: "Numa superfície de equilíbrios, a conclusão pode mudar de ponto para ponto.",
  },
  "not-smooth": {
    en: "The equations have no derivative here, so they can't be linearised.",
    pt: "As equações não têm derivada aqui, por isso não se podem linearizar.",
    school: { en: "The rule has a corner or a jump here.", pt: "A regra tem aqui um canto ou um salto." },
  },
  "depends-on-time": {
    en: "The equations change with time, so their derivatives at one moment decide nothing.",
    pt: "As equações mudam com o tempo, por isso as suas derivadas num instante não decidem nada.",
    school: { en: "The rule changes with time.", pt: "A regra muda com o tempo." },
  },
  events: {
    en: "Events change the course of the solution, so the equations alone do not decide.",
    pt: "Os eventos mudam o curso da solução, por isso as equações, sozinhas, não decidem.",
  },
});

const DISCRETE_REASONS: Partial<Record<Reason, Message>> = messages({
  "all-decay": {
    en: "Every eigenvalue has modulus below 1.",
    pt: "Todos os valores próprios têm módulo menor do que 1.",
    br: "Todos os autovalores têm módulo menor que 1.",
    school: COMES_BACK,
  },
  "one-grows": {
    en: "An eigenvalue has modulus above 1.",
    pt: "Há um valor próprio com módulo maior do que 1.",
    br: "Há um autovalor com módulo maior que 1.",
    school: LEAVES,
  },
  "nonlinear-border": {
    en: "The largest modulus of an eigenvalue is exactly 1, so the non-linear terms decide.",
    pt: "O maior módulo dos valores próprios é exatamente 1: são os termos não lineares que decidem.",
    br: "O maior módulo dos autovalores é exatamente 1: são os termos não lineares que decidem.",
    school: BORDERLINE,
  },
});

export function badgeOf({ t }: Subject, stability: Stability): Card["badge"] {
  const tone = stability === "unstable" ? "bad" : stability === "undetermined" ? "neutral" : "good";
  return { text: t(STABILITIES[stability]), tone };
}

function card(subject: Subject, point: Equilibrium, index: number): Card {
  const { analysis, say, set, t, isDiscrete, isSchool } = subject;
  const { reason, stability, type, eigenvalues, phaseLine, spectralRadius } = point;
  const { linear } = analysis.structure;
  const isHyperbolic = reason === "all-decay" || (reason === "one-grows" && type !== "degenerate" && type !== "center");
  const isRepeated = type.endsWith("-node") && !linear;
  const hasType = !isSchool && eigenvalues.length > 1 && point.isolated && reason !== "events";
  const isLinearised = stability !== "undetermined" || reason === "nonlinear-border";
  return {
    title: heading(subject, point, index),
    badge: isLinearised ? badgeOf(subject, stability) : { text: t(M.unknown), tone: "neutral" },
    blocks: present([
      text(
        hasType && say(linear || (isHyperbolic && !isRepeated) ? M.type : M.linearType, { type: t(TYPES[type]) }),
        say((isDiscrete && DISCRETE_REASONS[reason]) || REASONS[reason]),
        hasType && isRepeated && say(M.repeated),
        isSchool &&
          isHyperbolic &&
          (type === "spiral" || (isDiscrete && eigenvalues.every(({ re }) => re < 0))) &&
          say(M.turns),
        isSchool &&
          isHyperbolic &&
          isDiscrete &&
          analysis.forcingPeriod === null &&
          say(M.factor, { factor: set.number(spectralRadius ?? 0, 4) }),
        phaseLine && say(M[phaseLine]),
      ),
    ]),
  };
}

export const verdictStep: StepWriter = {
  id: "stability",
  title: M.title,
  task: M.task,
  write(subject) {
    const { analysis, description, say, isSchool } = subject;
    const fate = fateOf(subject);
    if (analysis.equilibria.length === 0) return [];
    return [
      text(say(analysis.structure.linear && description.autonomous && !isSchool ? M.global : M.local)),
      cards(analysis.equilibria.map((point, index) => card(subject, point, index))),
      fate && text(say(M.fromHere), fate),
    ];
  },
};
