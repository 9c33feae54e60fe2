/** A plan for an outreach session, and for the lessons of a university course. The timings are the lessons' own. */

import { css, html } from "lit";
import type { Shell } from "../app/shell";
import { button } from "../controls";
import { messages } from "../i18n";
import { lessonState } from "../lessons/address";
import { builtIn, LESSON_IDS, type LessonId } from "../lessons/library";
import { writeLink } from "../state/link";
import { M as TEACHERS } from "./messages";

const SESSION_MINUTES = 90;
const WELCOME_MINUTES = 4;

const M = messages({
  session: { en: "An outreach session of 90 minutes", pt: "Uma sessão de divulgação de 90 minutos" },
  audience: {
    en: "For pupils of 15 to 18, with a projector and one phone for each pair. They need percentages and sequences; there are no derivatives or matrices. The pace is brisk: with a slower group, leave out lesson 6 or the last step of each lesson.",
    pt: "Para alunos dos 15 aos 18 anos, com um projetor e um telemóvel por cada par. Bastam percentagens e sucessões; não há derivadas nem matrizes. O ritmo é vivo: com um grupo mais lento, salte a lição 6 ou o último passo de cada lição.",
    br: "Para alunos de 15 a 18 anos, com um projetor e um celular por dupla. Bastam porcentagens e sequências; não há derivadas nem matrizes. O ritmo é rápido: com uma turma mais lenta, pule a lição 6 ou o último passo de cada lição.",
  },
  when: { en: "Minutes", pt: "Minutos" },
  what: { en: "What, and what to draw out", pt: "O que fazer e o que realçar" },
  welcome: { en: "Welcome", pt: "Boas-vindas" },
  welcomeNote: {
    en: "Project the QR code of the list of lessons. Ask: can a sum tell us how many will fall ill next month?",
    pt: "Projete o código QR da lista de lições. Pergunte: será que uma conta nos diz quantas pessoas vão adoecer no mês que vem?",
  },
  closing: { en: "Closing", pt: "Fecho", br: "Encerramento" },
  closingNote: {
    en: "Which prediction went most wrong? What did the models leave out? Show that they can write a model of their own, at home.",
    pt: "Qual foi a previsão que mais falhou? O que é que os modelos deixaram de fora? Mostre que podem escrever um modelo seu, em casa.",
  },
  running: { en: "Running it", pt: "Como conduzir" },
  before: {
    en: "The day before, open the site on the room’s computer. After one visit it works offline; as a spare, carry lince.html on a memory stick.",
    pt: "Na véspera, abra o site no computador da sala. Depois da primeira visita, funciona sem rede; por precaução, leve lince.html numa pen.",
    br: "Na véspera, abra o site no computador da sala. Depois da primeira visita, ele funciona sem internet; por precaução, leve lince.html em um pendrive.",
  },
  presenting: {
    en: "Open a lesson and choose Present. Each press of → or of a clicker uncovers the figure, then gives the solution, then moves on. ← goes back, and Esc leaves.",
    pt: "Abra uma lição e escolha Apresentar. Cada toque em →, ou no comando, destapa a figura, depois dá a solução e depois avança. ← recua e Esc termina.",
    br: "Abra uma lição e escolha Apresentar. Cada toque em →, ou no passador de slides, revela a figura, depois dá a solução e depois avança. ← volta e Esc encerra.",
  },
  voting: {
    en: "Take each prediction by a show of hands before anyone tries it. A wrong guess is what makes the answer stick.",
    pt: "Faça cada previsão de braço no ar, antes de alguém experimentar. É o palpite errado que faz a resposta ficar na memória.",
    br: "Faça uma votação para cada previsão, antes que alguém experimente. É o palpite errado que faz a resposta ficar na memória.",
  },
  pairs: {
    en: "Leave the challenges to the pairs, and ask the first to finish to explain. With no phones, use the worksheets and let a volunteer work the projector.",
    pt: "Deixe os desafios para os pares e peça a quem acabar primeiro que explique. Sem telemóveis, use as fichas e chame um voluntário ao computador.",
    br: "Deixe os desafios para as duplas e peça a quem terminar primeiro que explique. Sem celulares, use as folhas e chame um voluntário ao computador.",
  },
  course: { en: "In a university course", pt: "Numa disciplina universitária", br: "Em uma disciplina universitária" },
  courseNote: {
    en: "Each lesson fills part of a practical class, or serves as preparation for one. As an assignment, give each student another model to study along the route of lesson 10; the Study view lets them check their working one step at a time.",
    pt: "Cada lição ocupa parte de uma aula prática, ou serve para a preparar. Como trabalho, dê a cada estudante outro modelo para estudar segundo o percurso da lição 10; o separador Estudo permite-lhe conferir as contas passo a passo.",
    br: "Cada lição ocupa parte de uma aula prática, ou serve de preparação. Como trabalho, dê a cada estudante outro modelo para estudar seguindo o percurso da lição 10; na aba Estudo, ele pode conferir suas contas passo a passo.",
  },
});

const NOTES = messages({
  rice: {
    en: "A start and a rule make a sequence. Expect most to think that interest adds the same each year.",
    pt: "Um início e uma regra definem todos os termos. Muitos vão pensar que os juros somam o mesmo todos os anos.",
  },
  equilibrium: {
    en: "Equilibrium is “next = now”. Solve that on the board, and let them find the frontier k = 1.",
    pt: "Equilíbrio é «seguinte = atual». Resolva essa equação no quadro e deixe-os descobrir a fronteira k = 1.",
  },
  fishing: {
    en: "The two bays differ only in when they count. Ask what a quota should be if k is not known exactly.",
    pt: "As duas baías só diferem no momento da contagem. Pergunte quanto se deve pescar quando não se conhece bem o valor de k.",
  },
  epidemic: {
    en: "Do the first day by hand, together. R₀ plays the part that k played in the lake.",
    pt: "Façam o primeiro dia à mão, em conjunto. R₀ tem aqui o papel que k tinha no lago.",
  },
  outbreak: {
    en: "Make the first challenge a race between pairs. On the network, ask who the crossroads of their school are.",
    pt: "Faça do primeiro desafio uma corrida. Na rede, pergunte quem são os «cruzamentos» da escola deles.",
  },
  elsewhere: {
    en: "Only the names change. Ask for something else that spreads like a virus: a rumour, a fashion.",
    pt: "Só mudam os nomes. Peça outros exemplos de coisas que se espalham como um vírus: um boato, uma moda.",
  },
  chaos: {
    en: "Chaos is not chance: the same start always gives the same future. End by zooming into the diagram.",
    pt: "Caos não é acaso: o mesmo início dá sempre o mesmo futuro. Termine ampliando o diagrama.",
  },
  growth: {
    en: "Needs separable equations. Fitting well and forecasting well are different things.",
    pt: "Requer equações de variáveis separáveis. Ajustar bem e prever bem são coisas diferentes.",
  },
  species: {
    en: "Needs the classification of planar equilibria. Have them draw the nullclines by hand first.",
    pt: "Requer a classificação de equilíbrios no plano. Peça que desenhem primeiro as isóclinas à mão.",
  },
  sir: {
    en: "The model assignment. The usual slip is to find two equilibria where there is a whole line.",
    pt: "O trabalho-modelo. O erro mais comum é encontrar dois equilíbrios onde há uma reta inteira.",
  },
  discretisation: {
    en: "Needs the spectral radius. The usual slips are to forget −1, and to read a sufficient condition as necessary.",
    pt: "Requer o raio espetral. Os erros mais comuns são esquecer o −1 e tomar por necessária uma condição suficiente.",
    br: "Requer o raio espectral. Os erros mais comuns são esquecer o −1 e tomar por necessária uma condição suficiente.",
  },
});

export const planStyles = css`
  .plan { width: 100%; }
  .plan td:first-child { width: 5em; white-space: nowrap; color: var(--muted); }
  .plan td { padding-block: 0.5em; vertical-align: top; }
  .plan :is(a, strong) { display: inline-block; min-height: 1.65em; font-weight: 600; }
  .plan tr { break-inside: avoid; }
`;

export function plan({ t, store }: Shell) {
  const row = (minutes: string, title: unknown, note: string) =>
    html`<tr><td>${minutes}</td><td>${title}<p>${note}</p></td></tr>`;
  const table = (rows: unknown) =>
    html`<table class="plan"><thead><tr><th>${t(M.when)}</th><th>${t(M.what)}</th></tr></thead><tbody>${rows}</tbody></table>`;
  const link = (id: LessonId) =>
    html`<a href="#${writeLink(lessonState(store.state, id))}">${LESSON_IDS.indexOf(id) + 1}. ${t.pick(builtIn(id).title)}</a>`;
  const at = (level: string) => LESSON_IDS.filter((id) => builtIn(id).level === level);
  let clock = 0;
  const next = (minutes: number) => {
    clock += minutes;
    return `${clock - minutes}–${clock}`;
  };
  const session = [
    row(next(WELCOME_MINUTES), html`<strong>${t(M.welcome)}</strong>`, t(M.welcomeNote)),
    ...at("school").map((id) => row(next(builtIn(id).minutes ?? 0), link(id), t(NOTES[id]))),
    row(next(SESSION_MINUTES - clock), html`<strong>${t(M.closing)}</strong>`, t(M.closingNote)),
  ];
  return html`<div class="guide">
    <h2>${t(M.session)}</h2>
    <p>${t(M.audience)}</p>
    ${table(session)}
    <h2>${t(M.running)}</h2>
    <ul>${[M.before, M.presenting, M.voting, M.pairs].map((tip) => html`<li>${t(tip)}</li>`)}</ul>
    <h2>${t(M.course)}</h2>
    <p>${t(M.courseNote)}</p>
    ${table(at("university").map((id) => row(String(builtIn(id).minutes), link(id), t(NOTES[id]))))}
    <div class="row">${button({ label: t(TEACHERS.print), icon: "print", onClick: () => print() })}</div>
  </div>`;
}
