/** How to get a figure or a lesson to the students. */

import { html } from "lit";
import { messages, type Translator } from "../i18n";
import { isLocal, ownAddress } from "../share/links";

const M = messages({
  room: { en: "In the room: a QR code", pt: "Na sala: um código QR" },
  roomText: {
    en: "Set up a model or open a lesson, then choose Share and “Show to the room”. Every phone opens what is on your screen: the model, the values and the view. Each student’s changes are their own.",
    pt: "Prepare um modelo ou abra uma lição, e escolha Partilhar e «Mostrar à sala». Cada telemóvel abre o que está no seu ecrã: o modelo, os valores e a vista. O que cada aluno mudar só muda para ele.",
    br: "Prepare um modelo ou abra uma lição, e escolha Compartilhar e “Mostrar à sala”. Cada celular abre o que está na sua tela: o modelo, os valores e a visualização. O que cada aluno mudar só muda para ele.",
  },
  course: {
    en: "In Moodle or another course site",
    pt: "No Moodle ou noutra plataforma",
    br: "No Moodle ou em outra plataforma",
  },
  choose: {
    en: "In Share, open Embed and choose the view and the sliders that the students will see.",
    pt: "Em Partilhar, abra Incorporar e escolha a vista e os cursores que os alunos vão ver.",
    br: "Em Compartilhar, abra Incorporar e escolha a visualização e os controles que os alunos vão ver.",
  },
  paste: {
    en: "Copy the HTML. In the course site’s editor, switch to the source code (the <> button) and paste it.",
    pt: "Copie o HTML. No editor da plataforma, mude para o código-fonte (o botão <>) e cole.",
  },
  stripped: {
    en: "Save, and look at the page as a student. Some sites remove frames; the link that comes with the frame still works.",
    pt: "Grave e veja a página como aluno. Há plataformas que retiram as molduras; a ligação que as acompanha funciona na mesma.",
    br: "Salve e veja a página como aluno. Algumas plataformas removem os quadros; o link que os acompanha continua funcionando.",
  },
  offline: {
    en: "With no internet: one file",
    pt: "Sem internet: um só ficheiro",
    br: "Sem internet: um único arquivo",
  },
  offlineText: {
    en: "In Share, File saves one HTML file with all of Lince inside. It opens with a double click, at the model or lesson that you chose. Upload it as you would a PDF, or copy it to the computers of the lab.",
    pt: "Em Partilhar, a opção Ficheiro guarda um só HTML com o Lince inteiro. Abre com um duplo clique, no modelo ou na lição que escolheu. Publique-o como faria com um PDF, ou copie-o para os computadores da sala.",
    br: "Em Compartilhar, a opção Arquivo salva um único HTML com o Lince inteiro. Ele abre com um clique duplo, no modelo ou na lição que você escolheu. Publique-o como faria com um PDF, ou copie-o para os computadores do laboratório.",
  },
  own: { en: "In a web page of your own", pt: "Numa página sua", br: "Em uma página sua" },
  ownText: {
    en: "Where scripts are allowed, one script gives you as many live figures as you like. Name a model from the gallery, or write one inside the element.",
    pt: "Onde forem permitidos scripts, basta um para ter quantas figuras interativas quiser. Indique um modelo da galeria ou escreva um dentro do elemento.",
  },
  attributes: {
    en: "The element also takes preset, start, end, level, lang and theme. Or give it a link from Share, in the attribute link.",
    pt: "O elemento aceita ainda preset, start, end, level, lang e theme. Também pode receber uma ligação de Partilhar, no atributo link.",
    br: "O elemento também aceita preset, start, end, level, lang e theme. Ou pode receber um link de Compartilhar, no atributo link.",
  },
});

const example = (folder: string) => `<script src="${folder}lince-element.js"></script>

<lince-model model="sir" view="phase" params="beta = 0.0005" sliders="beta gamma"></lince-model>

<lince-model sliders="r">
  P' = r*P*(1 - P/100)
  r = 0.5 in 0..2
  P(0) = 5
  t in 0..20
</lince-model>`;

export function embedding(t: Translator) {
  return html`<div class="guide">
    <h2>${t(M.room)}</h2>
    <p>${t(M.roomText)}</p>
    <h2>${t(M.course)}</h2>
    <ol>${[M.choose, M.paste, M.stripped].map((step) => html`<li>${t(step)}</li>`)}</ol>
    <h2>${t(M.offline)}</h2>
    <p>${t(M.offlineText)}</p>
    <h2>${t(M.own)}</h2>
    <p>${t(M.ownText)}</p>
    <pre>${example(isLocal() ? "" : ownAddress().replace(/[^/]*$/, ""))}</pre>
    <p>${t(M.attributes)}</p>
  </div>`;
}
