import type { NoticeTable } from "../message";

export default {
  "text-too-long": "O modelo ultrapassa o limite de {limit} kB.",
  "unexpected-character": "«{text}» não tem significado num modelo. Apague-o, ou comece um comentário com #.",
  "number-too-large": "{text} é um número demasiado grande para fazer contas.",
  "ambiguous-number": {
    pt: "«{text}» pode ler-se como {first} ou como {second}. Escreva uma destas duas formas.",
    br: "«{text}» pode ser lido como {first} ou como {second}. Escreva uma destas duas formas.",
  },
  "point-is-decimal": "«{text}» foi lido como {first}. Se queria dizer {second}, retire o ponto.",
  "ambiguous-comma":
    "A vírgula em «{text}» pode ser decimal ({first}) ou separar dois valores ({second}). Separe os valores com ponto e vírgula.",
  "two-numbers":
    "Falta uma operação antes de {text}. Use * para multiplicar e escreva os números grandes sem separadores.",
  "unclosed-bracket": "Este «{open}» ficou por fechar. Acrescente «{close}».",
  "unopened-bracket": "Este «{close}» não fecha nada. Apague-o, ou acrescente «{open}» antes dele.",
  "missing-value": "Falta aqui um número ou um nome.",
  "unexpected-text": "«{text}» não faz sentido aqui.",
  "too-deep": "A expressão ultrapassa o limite de {limit} níveis encaixados.",
  "ambiguous-expression": {
    pt: "Isto pode ler-se como {first} ou como {second}. Escreva uma destas duas formas.",
    br: "Isto pode ser lido como {first} ou como {second}. Escreva uma destas duas formas.",
  },
  "function-needs-brackets": "{name} é uma função. Escreva-a com parênteses, como em {example}.",
  "wrong-arguments": "{name} não tem o número certo de valores. Escreva como em {example}.",
  "log-is-natural": "log é lido como o logaritmo natural, ln. Para a base 10, escreva log10.",
  "no-delays": "Aqui não se pode usar {name} noutro instante. Se queria um produto, escreva * depois de {name}.",
  "no-derivative": "{name} não tem essa derivada neste modelo.",
  "unknown-name": "«{name}» não tem valor. Acrescente uma linha como {name} = 1.",
  "misspelt-name": "«{name}» não está declarado. Queria dizer {suggestion}?",
  "reserved-name": "«{name}» já representa o tempo ou uma função. Escolha outro nome.",
  "defined-twice": "{name} já está definido na linha {other}. Deixe só uma definição, ou mude o nome da outra.",
  "value-for-variable":
    "{name} varia segundo a equação da linha {other}. Para lhe dar o valor inicial, escreva {example}.",
  "circular-definition":
    "Estes valores dependem uns dos outros, e nenhum se pode calcular: {names}. Dê um valor a um deles.",
  "no-equations": "O modelo ainda não tem equações. Escreva uma, como P' = r*P, P[n+1] = k*P ou S -> I : beta*S*I.",
  "unknown-statement":
    "Esta linha não foi compreendida. Uma linha começa como P' =, P[n+1] =, P(0) =, r =, S -> I : ou t in 0..10.",
  "left-side-not-alone":
    "Deixe à esquerda só a derivada de maior ordem ou o último termo, e passe o resto para a direita.",
  "other-index": "Uma recorrência conta os passos com n. Escreva n em vez de {name}.",
  "e-is-euler": "e é lido como o número 2,718… Se for um parâmetro, acrescente uma linha como e = 0,5.",
  "no-own-functions":
    "Um modelo não pode definir funções. Escreva {name} = … com as variáveis do modelo, e use apenas {name}.",
  "bad-flow": "Escreva um fluxo como S -> I : taxa. Um dos lados da seta pode ficar vazio.",
  "bad-range": "Escreva um intervalo com dois números, primeiro o menor, como em 0..10.",
  "bad-event": "Escreva um evento como at 30: S = S/2, every 1: P = 2*P ou when I > 100: beta = beta/2.",
  "bad-note": "Esta nota não foi compreendida e ficou de fora.",
  "two-equations": "{name} já tem uma equação ou um fluxo, na linha {other}. Deixe só uma das linhas, ou junte-as.",
  "mixed-time":
    "Esta linha e a linha {other} tratam o tempo de formas diferentes. Use sempre derivadas em t, ou sempre uma recorrência em n.",
  "too-many-variables": "O modelo ultrapassa o limite de {limit} variáveis.",
  "missing-initial-value": "{name} precisa de um valor inicial. Acrescente uma linha como {example}.",
  "two-initial-values": "{name} já tem um valor inicial, na linha {other}. Deixe só um.",
  "initial-value-elsewhere":
    "O modelo começa em {start}, por isso este não é um dos seus valores iniciais. Escreva {example}, ou mude o intervalo.",
  "ambiguous-r0": "R0 pode ser o número de reprodução ou o valor inicial de R. Indique o valor inicial com {example}.",
  "not-a-variable": "{name} não tem equação nem fluxo, por isso não é uma variável.",
  "term-out-of-reach": "Este termo de {name} não é conhecido quando a recorrência dá o seu passo.",
  "must-be-constant": "Isto não pode mudar durante a simulação. Escreva aqui um número.",
  "slider-for-helper": "Só um parâmetro, dado por um número, pode ter um intervalo, e {name} não é um parâmetro.",
  "exact-uses-variable":
    "Uma solução exata pode usar o tempo, os parâmetros e valores iniciais como P0, mas não as variáveis.",
  "event-target": {
    pt: "Um evento pode mudar uma variável ou um parâmetro, mas {name} calcula-se a partir de outros valores.",
    br: "Um evento pode mudar uma variável ou um parâmetro, mas {name} é calculado a partir de outros valores.",
  },
  "event-needs-condition": "Depois de «when» vem uma comparação, como em when I > 100.",
  "not-finite": "{name} não dá um número. Procure uma divisão por zero ou a raiz de um número negativo.",
  "unknown-model": "O catálogo não tem o modelo «{name}». O mais parecido é «{suggestion}».",
  "unknown-parameter": "O modelo não tem o parâmetro nem a variável «{name}». Tem: {names}.",
  "derived-parameter": {
    pt: "{name} calcula-se a partir de outros valores. Mude esses valores.",
    br: "{name} é calculado a partir de outros valores. Mude esses valores.",
  },
  "value-not-finite": "O valor de {name} tem de ser um número finito.",
  "empty-time-range": "O fim, {end}, tem de vir depois do início, {start}.",
  "fractional-range": "Uma recorrência conta passos inteiros, por isso {value} não pode ser um dos seus instantes.",
} satisfies NoticeTable;
