/** A lesson to start from, with each kind of question, and a list of what else a lesson can say. */

import { messages } from "../i18n";

export const { template: TEMPLATE } = messages({
  template: {
    en: `@lesson 1
@title Flatten the curve
@model sir

@step
@title Fewer contacts
@sliders beta
@text New cases come at the rate $beta*S*I$.
@predict If $beta$ is halved, the peak comes…
@wrong earlier
@right later
@try Move $beta$ to 0.0002.
@why A slower epidemic has a **later** and lower peak.

@step
@title The worst day
@ask On which day are most people infected?
@answer peaktime(I) within 2
@unit days
@hint Touch the top of the curve.

@step
@title Your turn
@set t in 0..400
@sliders beta in 0..0.0005
@ask Keep the peak under 200, with as many contacts as possible.
@goal max(I) < 200
@most beta within 10%
`,
    pt: `@lesson 1
@title Achatar a curva
@model sir

@step
@title Menos encontros
@sliders beta
@text Os casos novos surgem ao ritmo $beta*S*I$.
@predict Com metade de $beta$, o pico chega…
@wrong mais cedo
@right mais tarde
@try Leve $beta$ até 0,0002.
@why Uma epidemia mais lenta tem um pico **mais tardio** e mais baixo.

@step
@title O pior dia
@ask Em que dia há mais doentes?
@answer peaktime(I) within 2
@unit dias
@hint Toque no ponto mais alto da curva.

@step
@title Agora é a sua vez
@set t in 0..400
@sliders beta in 0..0,0005
@ask Mantenha o pico abaixo de 200, com o máximo de encontros.
@goal max(I) < 200
@most beta within 10%
`,
  },
});

/** By the example that each explains. */
export const REFERENCE = messages({
  "@step": {
    en: "Starts a step. It keeps the model of the step before.",
    pt: "Começa um passo, que mantém o modelo do passo anterior.",
  },
  "@text …": {
    en: "The story. An empty line starts a paragraph; **bold**, $formulas$ and lists with “- ” work.",
    pt: "A história. Uma linha vazia separa parágrafos; pode usar **negrito**, $fórmulas$ e listas com «- ».",
  },
  "@model sir": {
    en: "A model of the gallery. For your own, write it between a line @model and a line @end.",
    pt: "Um modelo da galeria. Para usar um seu, escreva-o entre uma linha @model e uma linha @end.",
  },
  "@link …#v=1&…": {
    en: "The easiest way to any figure: set it up in Lince, and paste the page’s address here.",
    pt: "A forma mais fácil de obter qualquer figura: prepare-a no Lince e cole aqui o endereço da página.",
  },
  "@set beta = 0.001; t in 0..50": {
    en: "Other values, or another range of time.",
    pt: "Outros valores, ou outro intervalo de tempo.",
  },
  "@view phase": {
    en: "Another view: phase, cobweb, bifurcation, chance, study…",
    pt: "Outro tipo de figura: phase, cobweb, bifurcation, chance, study…",
  },
  "@sliders beta; gamma in 0..1": { en: "What the student may move.", pt: "Aquilo em que o aluno pode mexer." },
  "@show equations, diagram": { en: "The model, above the figure.", pt: "O modelo, por cima da figura." },
  "@ask …": { en: "A question.", pt: "Uma pergunta." },
  "@predict …": {
    en: "A question to be answered before anything moves. With @cover, the figure waits too.",
    pt: "Uma pergunta a que se responde antes de mexer. Com @cover, a figura também fica escondida.",
  },
  "@right …, @wrong …": { en: "The choices, one to a line.", pt: "As opções, uma por linha." },
  "@answer max(I) within 5%": {
    en: "A number, as you type it or as Lince works it out.",
    pt: "Um número, escrito diretamente ou calculado pelo Lince.",
  },
  "@goal final(S) > 500": {
    en: "A goal for the sliders. It may use max, min, final, mean, sum, peaktime, period and I(10).",
    pt: "Um objetivo a cumprir. Pode usar max, min, final, mean, sum, peaktime, period e I(10).",
  },
  "@least beta, @most beta": {
    en: "What to make smallest or largest. Lince finds the best itself.",
    pt: "O que minimizar ou maximizar. O Lince encontra sozinho o melhor valor.",
  },
  "@hint …, @why …": {
    en: "Hints, given one at a time, and the explanation.",
    pt: "Ajudas, dadas uma de cada vez, e a explicação final.",
  },
  "@text.en …, @text.pt …": {
    en: "Any words, in more than one language.",
    pt: "Qualquer texto, em mais de uma língua.",
  },
});
