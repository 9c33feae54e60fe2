import type { NoticeTable } from "../message";

export default {
  "lesson-too-long": "Uma lição pode ter no máximo {size} kB e {steps} passos.",
  "not-a-lesson": "Uma lição começa pela linha «@lesson 1».",
  "lesson-newer": "Esta lição está no formato {version}, que precisa de um Lince mais recente do que este.",
  "lesson-unknown-note": "«@{name}» não faz parte de uma lição. Queria escrever @{suggestion}?",
  "lesson-unknown-language": "«{name}» não é uma língua do Lince. Use en, pt ou pt-BR, ou não indique nenhuma.",
  "lesson-no-language": "@{name} é igual em todas as línguas, por isso não leva indicação de língua.",
  "lesson-bad-form": "Esta linha não foi compreendida. Escreva-a assim: {example}",
  "lesson-stray-text": {
    pt: "Este texto não pertence a nenhuma nota. Para o mostrar aos alunos, comece-o por @text.",
    br: "Este texto não pertence a nenhuma nota. Para mostrá-lo aos alunos, comece com @text.",
  },
  "lesson-open-model": "O modelo que começa aqui tem de terminar com uma linha «@end».",
  "lesson-only-in-step": "@{name} pertence a um passo. Escreva «@step» antes.",
  "lesson-only-in-head": "@{name} diz respeito à lição inteira. Escreva-o antes do primeiro @step.",
  "lesson-twice": "@{name} já aparece na linha {other}. Falta um @step?",
  "lesson-missing": "Falta aqui @{name}.",
  "lesson-clash": "Uma pergunta tem opções, uma resposta ou objetivos, e esta tem mais do que uma dessas coisas.",
  "lesson-no-answer":
    "Esta pergunta precisa de opções (@right e @wrong), de uma resposta (@answer) ou de um objetivo (@goal).",
  "lesson-same-step": "O passo da linha {other} também se chama «{name}».",
  "lesson-unknown-preset": "O modelo não tem nenhum cenário «{name}».",
  "lesson-unknown-name": "O modelo deste passo não tem nada chamado «{name}».",
  "lesson-not-a-number":
    "{name} varia com o tempo. Diga que valor pretende, como em max({name}), final({name}) ou {name}(10).",
  "lesson-not-a-slider": {
    pt: "{name} não é um dos cursores deste passo.",
    br: "{name} não é um dos controles deste passo.",
  },
  "lesson-slider-count": {
    pt: "Um desafio precisa de um a {limit} cursores.",
    br: "Um desafio precisa de um a {limit} controles.",
  },
  "lesson-not-on-network": "Numa rede, um desafio não leva @{name}: só objetivos sobre «cases».",
  "lesson-no-such-step": "A lição não tem o passo {number}.",
  "lesson-no-value": "Isto não tem valor na simulação deste passo.",
  "lesson-impossible":
    "Nenhum dos valores que o Lince experimentou cumpre estes objetivos. Indique uma solução com @solution.",
  "lesson-wrong-solution": "Esta solução não passa no desafio.",
  "lesson-already-solved": "O desafio já está resolvido com os valores iniciais.",
  "lesson-out-of-range": "Aqui {name} tem de estar entre {min} e {max}.",
} satisfies NoticeTable;
