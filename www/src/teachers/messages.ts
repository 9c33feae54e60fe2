import { messages } from "../i18n";

export const M = messages({
  title: { en: "For teachers", pt: "Para professores" },
  lead: {
    en: "Lince is free, needs no accounts and collects nothing: every calculation and every answer stays in the student’s browser.",
    pt: "O Lince é livre, não pede registo e não recolhe dados: todos os cálculos e todas as respostas ficam no navegador do aluno.",
    br: "O Lince é livre, não pede cadastro e não coleta dados: todos os cálculos e todas as respostas ficam no navegador do aluno.",
  },
  parts: { en: "Parts of the guide", pt: "Partes do guia" },
  plan: { en: "Session plan", pt: "Plano da sessão", br: "Plano de aula" },
  worksheets: { en: "Worksheets", pt: "Fichas de trabalho", br: "Folhas de atividades" },
  embedding: { en: "Share and embed", pt: "Partilhar e incorporar", br: "Compartilhar e incorporar" },
  writing: { en: "Write a lesson", pt: "Escrever uma lição" },
  print: { en: "Print", pt: "Imprimir" },
});
