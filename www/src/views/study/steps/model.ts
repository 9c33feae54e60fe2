/** The steps that read the model itself: its diagram, its equations and its total population. */

import type { PopulationBounds } from "../../../api/study";
import type { Figure } from "../../../figure/spec";
import { messages } from "../../../i18n";
import { axisOf } from "../../axes";
import { aside, lines, type StepWriter, type Subject, text } from "../document";
import { row } from "../typeset";

const M = messages({
  diagram: { en: "Flow diagram", pt: "Diagrama de fluxos" },
  diagramTask: {
    en: "Draw a box for each variable and an arrow for each way in or out, with its rate.",
    pt: "Desenhe uma caixa para cada variável e uma seta para cada entrada ou saída, com a sua taxa.",
  },
  arrows: {
    en: "Each box is a compartment, and each arrow carries the amount written on it per unit of time.",
    pt: "Cada caixa é um compartimento, e cada seta transporta, por unidade de tempo, a quantidade que tem escrita.",
    school: {
      en: "Each box counts a group. An arrow shows how many enter or leave it per unit of time.",
      pt: "Cada caixa conta um grupo. Uma seta mostra quantos entram ou saem dele por unidade de tempo.",
    },
  },
  arrowsPerStep: {
    en: "Each box counts a group. An arrow shows how many enter or leave it at each step.",
    pt: "Cada caixa conta um grupo. Uma seta mostra quantos entram ou saem dele em cada passo.",
  },
  inferred: {
    en: "The arrows were read from the equations: a loss that matches a gain elsewhere is a flow between the two.",
    pt: "As setas foram lidas nas equações: uma perda igual a um ganho noutra variável é um fluxo entre as duas.",
    br: "As setas foram lidas nas equações: uma perda igual a um ganho em outra variável é um fluxo entre as duas.",
  },

  equations: { en: "Equations", pt: "Equações" },
  equationsTask: {
    en: "Write the equations. Are they linear? Autonomous? Coupled?",
    pt: "Escreva as equações. São lineares? Autónomas? Acopladas?",
    br: "Escreva as equações. São lineares? Autônomas? Acopladas?",
    school: {
      en: "Write the rule: what comes in, less what goes out.",
      pt: "Escreva a regra: o que entra, menos o que sai.",
    },
  },
  linear: {
    en: "The model is linear: each term is a variable times a coefficient, or has no variable.",
    pt: "O modelo é linear: cada termo é uma variável vezes um coeficiente, ou não tem variáveis.",
  },
  nonlinear: { en: "The model is not linear.", pt: "O modelo não é linear." },
  nonlinearBecause: {
    en: "The model is not linear, because of {terms}.",
    pt: "O modelo não é linear, por causa de {terms}.",
  },
  autonomous: {
    en: "It is autonomous: {time} does not appear in the equations on its own.",
    pt: "É autónomo: {time} não aparece explicitamente nas equações.",
    br: "É autônomo: {time} não aparece explicitamente nas equações.",
    school: { en: "The rule is the same for every {time}.", pt: "A regra é a mesma para qualquer {time}." },
  },
  forced: {
    en: "It is not autonomous: the equations depend on {time} itself.",
    pt: "Não é autónomo: as equações dependem explicitamente de {time}.",
    br: "Não é autônomo: as equações dependem explicitamente de {time}.",
    school: { en: "The rule changes with {time}.", pt: "A regra muda com {time}." },
  },
  idle: {
    en: "With the present values {time} drops out of the equations, so the model is autonomous.",
    pt: "Com os valores atuais, {time} desaparece das equações, e o modelo fica autónomo.",
    br: "Com os valores atuais, {time} desaparece das equações, e o modelo fica autônomo.",
    school: {
      en: "With these values the rule is the same for every {time}.",
      pt: "Com estes valores, a regra é a mesma para qualquer {time}.",
    },
  },
  events: {
    en: "Events interrupt the equations, so the model as a whole is not autonomous.",
    pt: "Há eventos que interrompem as equações, por isso o modelo, no seu todo, não é autónomo.",
    br: "Há eventos que interrompem as equações, por isso o modelo, como um todo, não é autônomo.",
    school: { en: "Events interrupt the rule.", pt: "Há eventos que interrompem a regra." },
  },
  uncoupled: {
    en: "The equations are not coupled: each can be solved alone.",
    pt: "As equações não estão acopladas: cada uma resolve-se sozinha.",
    br: "As equações não estão acopladas: cada uma se resolve sozinha.",
  },
  "one-way": {
    en: "The equations are coupled one way only, so they can be solved one after another.",
    pt: "As equações estão acopladas num só sentido, por isso podem resolver-se uma de cada vez.",
    br: "As equações estão acopladas em um só sentido, por isso podem ser resolvidas uma de cada vez.",
  },
  coupled: {
    en: "The equations are coupled: the variables depend on each other.",
    pt: "As equações estão acopladas: as variáveis dependem umas das outras.",
    school: { en: "The groups depend on each other.", pt: "Os grupos dependem uns dos outros." },
  },
  followers: { en: "No other equation uses {names}.", pt: "Nenhuma outra equação usa {names}." },
  closedForm: { en: "The model's text gives its solution:", pt: "O texto do modelo dá a sua solução:" },

  total: { en: "Total population", pt: "População total" },
  totalTask: { en: "Add the equations up. Does the total change?", pt: "Some as equações. O total muda?" },
  conserved: {
    en: "When the equations are added up, every term cancels, so this total keeps its starting value:",
    pt: "Ao somar as equações, todos os termos se cancelam, por isso este total mantém o valor inicial:",
    school: {
      en: "Whoever leaves one group enters another, so the total never changes:",
      pt: "Quem sai de um grupo entra noutro, por isso o total nunca muda:",
      br: "Quem sai de um grupo entra em outro, por isso o total nunca muda:",
    },
  },
  betweenEvents: {
    en: "That holds between events, which may change it.",
    pt: "Isto vale entre os eventos, que o podem alterar.",
  },
  reduced: {
    en: "So {removals}, and it is enough to study the reduced system:",
    pt: "Assim, {removals}, e basta estudar o sistema reduzido:",
  },
  changing: {
    en: "The total {definition} is not conserved. Moves between compartments cancel, which leaves:",
    pt: "O total {definition} não se conserva. As passagens entre compartimentos cancelam-se, e sobra:",
    br: "O total {definition} não se conserva. As passagens entre compartimentos se cancelam, e sobra:",
    school: {
      en: "The total {definition} changes only through those who arrive and those who leave:",
      pt: "O total {definition} só muda com os que chegam e os que partem:",
    },
  },
  exactTotal: {
    en: "Everyone leaves at the same rate, so the total follows a formula, and tends to {limit}:",
    pt: "Todos saem à mesma taxa, por isso o total segue uma fórmula, e tende para {limit}:",
  },
  bounded: {
    en: "The total lies between what the highest and the lowest rate of leaving would give, which tend to {low} and {high}:",
    pt: "O total fica entre o que dariam a maior e a menor taxa de saída, que tendem para {low} e {high}:",
  },
  bounds: { en: "bounds", pt: "limites" },
});

export const diagramStep: StepWriter = {
  id: "diagram",
  title: M.diagram,
  task: M.diagramTask,
  write: ({ description, say, isDiscrete }) =>
    description.flows.length === 0
      ? []
      : [
          { kind: "diagram" },
          text(say(isDiscrete ? M.arrowsPerStep : M.arrows), description.flowsInferred && say(M.inferred)),
        ],
};

export const equationsStep: StepWriter = {
  id: "equations",
  title: M.equations,
  task: M.equationsTask,
  write({ description, analysis: { structure }, say, set, isSchool }) {
    const { linear, nonlinearTerms, autonomous, coupling, followers } = structure;
    const time = description.time.symbol;
    const notLinear = nonlinearTerms.length
      ? say(M.nonlinearBecause, { terms: set.list(nonlinearTerms) })
      : say(M.nonlinear);
    const closedForms = Object.values(description.exact);
    return [
      lines(...description.equations, ...description.helpers.map(({ definition }) => definition)),
      text(
        !isSchool && (linear ? say(M.linear) : notLinear),
        say(autonomous ? (structure.idleTime ? M.idle : description.autonomous ? M.autonomous : M.events) : M.forced, {
          time,
        }),
        coupling !== "single" && say(M[coupling]),
        followers.length > 0 && say(M.followers, { names: set.list(followers.map((name) => set.variable(name))) }),
      ),
      ...(closedForms.length && !isSchool ? [text(say(M.closedForm)), lines(...closedForms)] : []),
    ];
  },
};

function boundsFigure({ t, description, isDiscrete }: Subject, name: string, bounds: PopulationBounds): Figure {
  const { t: x, total, lower, upper } = bounds;
  const limit = { type: "line", label: t(M.bounds), color: "muted", dash: "dashed", x } as const;
  return {
    title: t(M.total),
    x: { ...axisOf(t, description.time), integer: isDiscrete },
    y: { label: name },
    zoom: "none",
    layers: [
      ...(bounds.exact ? [] : [lower, upper].map((y) => ({ ...limit, y }))),
      { type: "line", label: name, color: "accent", x, y: total, dots: isDiscrete ? 3 : undefined },
    ],
  };
}

export const totalStep: StepWriter = {
  id: "total",
  title: M.total,
  task: M.totalTask,
  write(subject) {
    const { description, analysis, say, set, isSchool } = subject;
    const { conserved, reduced, changing } = analysis.population;
    if (conserved.length > 0) {
      const removals = set.list(conserved.flatMap(({ removal }) => removal ?? []));
      return [
        text(say(M.conserved)),
        lines(...conserved.map(({ definition, value }) => row(definition, set.equalTo(value)))),
        description.events.length > 0 && aside(say(M.betweenEvents)),
        ...(isSchool || reduced.length === 0 ? [] : [text(say(M.reduced, { removals })), lines(...reduced)]),
      ];
    }
    if (!changing?.equation) return [];
    const { name, definition, equation, bounds } = changing;
    const [low, high] = (bounds?.limits ?? []).map((limit) => set.number(limit));
    return [
      text(say(M.changing, { definition })),
      lines(equation),
      bounds && low && high && text(bounds.exact ? say(M.exactTotal, { limit: low }) : say(M.bounded, { low, high })),
      bounds && lines(...bounds.formulas),
      bounds && { kind: "figures", figures: [boundsFigure(subject, name, bounds)] },
    ];
  },
};
