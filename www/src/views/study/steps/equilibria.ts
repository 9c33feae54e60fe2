import type { Equilibrium } from "../../../api/study";
import { messages } from "../../../i18n";
import {
  aside,
  type Card,
  cards,
  type Inline,
  lines,
  type Maths,
  present,
  type StepWriter,
  type Subject,
  text,
} from "../document";
import { letter, row, sign } from "../typeset";

const M = messages({
  title: { en: "Equilibria", pt: "Equilíbrios", school: { en: "Equilibrium states", pt: "Estados de equilíbrio" } },
  task: {
    en: "Find every state at which nothing changes.",
    pt: "Encontre todos os estados em que nada muda.",
  },
  continuous: {
    en: "At an equilibrium every derivative is zero.",
    pt: "Num equilíbrio, todas as derivadas são nulas.",
    br: "Em um equilíbrio, todas as derivadas são nulas.",
    school: {
      en: "At an equilibrium, as much enters each group as leaves it, so nothing changes.",
      pt: "Num estado de equilíbrio, entra em cada grupo tanto quanto sai, por isso nada muda.",
    },
  },
  discrete: {
    en: "At an equilibrium, or fixed point, the next term equals the present one.",
    pt: "Num equilíbrio, ou ponto fixo, o termo seguinte é igual ao atual.",
    br: "Em um equilíbrio, ou ponto fixo, o termo seguinte é igual ao atual.",
    school: {
      en: "At an equilibrium the next term equals the present one, so the sequence is constant.",
      pt: "Num estado de equilíbrio, o termo seguinte é igual ao atual: a sucessão é constante.",
      br: "Em um estado de equilíbrio, o termo seguinte é igual ao atual: a sequência é constante.",
    },
  },
  forced: {
    en: "As the equations change with {time}, only a state that is at rest at all times counts.",
    pt: "Como as equações mudam com {time}, só conta um estado que esteja em repouso em todos os instantes.",
  },
  none: { en: "This model has none.", pt: "Este modelo não tem nenhum." },
  noneFound: { en: "None was found.", pt: "Não se encontrou nenhum." },
  all: { en: "With these values, they are all here.", pt: "Com estes valores, estão todos aqui." },
  diseaseFree: { en: "disease-free", pt: "livre de doença" },
  endemic: { en: "endemic", pt: "endémico", br: "endêmico" },
  negative: {
    en: "A negative value has no meaning for a population.",
    pt: "Um valor negativo não faz sentido para uma população.",
  },
  line: {
    en: "A whole line of equilibria: one for each {range}.",
    pt: "Uma linha inteira de equilíbrios: um para cada {range}.",
  },
  lineAnywhere: {
    en: "A whole line of equilibria: one for each value of {name}.",
    pt: "Uma linha inteira de equilíbrios: um para cada valor de {name}.",
  },
  surface: {
    en: "A whole surface of equilibria: {names} may take any values.",
    pt: "Uma superfície inteira de equilíbrios: {names} podem tomar quaisquer valores.",
  },
  surfacePart: {
    en: "A whole surface of equilibria, over {names}: here, the part with {range}.",
    pt: "Uma superfície inteira de equilíbrios, sobre {names}: aqui, a parte com {range}.",
  },
  sameTotal: { en: "Only states with the starting total count.", pt: "Só contam os estados com o total inicial." },
  crowded: {
    en: "It is not isolated: there are others as close to it as one likes.",
    pt: "Não é isolado: há outros tão perto dele quanto se queira.",
  },
  example: { en: "The steps below take {state} as an example.", pt: "Os passos seguintes usam {state} como exemplo." },
  split: {
    en: "The line is given in pieces, because its stability changes along it. Linearisation does not decide the point where two pieces meet.",
    pt: "A linha aparece em troços, porque a estabilidade muda ao longo dela. No ponto onde dois troços se juntam, a linearização não decide.",
    br: "A linha aparece em trechos, porque a estabilidade muda ao longo dela. No ponto onde dois trechos se juntam, a linearização não decide.",
    school: {
      en: "The line is shown in parts, which behave differently.",
      pt: "A linha aparece em partes, que se comportam de forma diferente.",
    },
  },
});

export const nameOf = (index: number): Maths => letter("E", index + 1);

/** "0 < S < 100" for a piece of a line. */
export function rangeOf({ set }: Subject, { family }: Equilibrium): Maths | undefined {
  const [name] = family?.free ?? [];
  if (!family || name === undefined || (family.from === null && family.to === null)) return undefined;
  const { from, to } = family;
  if (to === null && from !== null) return row(set.variable(name), sign(">"), set.number(from));
  const lower = from === null ? [] : [set.number(from), sign("<")];
  return row(...lower, set.variable(name), sign("<"), set.number(to ?? 0));
}

/** "E₂: (P, Q) = (20; 10)", or the piece of the line. */
export function heading(subject: Subject, point: Equilibrium, index: number): Inline {
  const where = point.family ? rangeOf(subject, point) : subject.set.state(point.state);
  return where && Object.keys(point.state).length <= 6 ? [nameOf(index), ": ", where] : [nameOf(index)];
}

function card(subject: Subject, point: Equilibrium, index: number): Card {
  const { say, set, t, isSchool } = subject;
  const { family, formulas, state, diseaseFree, feasible } = point;
  const value = ([name, number]: [string, number]) => {
    const formula = formulas?.[name];
    if (family) return formula;
    // A formula that is only a number needs no value after it.
    const isNumber = formula && Number.isFinite(Number(formula.text.split("=")[1]));
    return formula && isNumber ? formula : row(formula ?? set.variable(name), set.equalTo(number));
  };
  const free = family?.free.map((name) => set.variable(name)) ?? [];
  const range = rangeOf(subject, point);
  const extent =
    free.length > 1
      ? say(range ? M.surfacePart : M.surface, { names: set.list(free), range: range ?? "" })
      : range
        ? say(M.line, { range })
        : say(M.lineAnywhere, { name: free });
  return {
    title: [nameOf(index)],
    badge:
      diseaseFree === null || !feasible
        ? undefined
        : { text: t(diseaseFree ? M.diseaseFree : M.endemic), tone: "neutral" },
    blocks: present([
      lines(...Object.entries(state).map(value)),
      family && text(extent),
      family && !(isSchool && formulas) && aside(say(M.example, { state: set.state(state) })),
      !family && !point.isolated && text(say(M.crowded)),
      !family && !feasible && aside(say(M.negative)),
    ]),
  };
}

export const equilibriaStep: StepWriter = {
  id: "equilibria",
  title: M.title,
  task: M.task,
  write(subject) {
    const { analysis, description, say, t, isDiscrete } = subject;
    const { equilibria, complete, structure, warnings } = analysis;
    const pieces = equilibria.filter((point) => rangeOf(subject, point));
    const isSplit = pieces.some(({ family }) =>
      pieces.some((other) => family?.to !== null && other.family?.from === family?.to),
    );
    return [
      text(
        say(isDiscrete ? M.discrete : M.continuous),
        analysis.population.conserved.length > 0 && say(M.sameTotal),
        !structure.autonomous && say(M.forced, { time: description.time.symbol }),
        equilibria.length === 0 ? say(complete ? M.none : M.noneFound) : complete && say(M.all),
        isSplit && say(M.split),
      ),
      cards(equilibria.map((point, index) => card(subject, point, index))),
      ...warnings.filter(({ line }) => line === undefined).map((warning) => aside([t.notice(warning)])),
    ];
  },
};
