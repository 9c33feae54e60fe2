import type { NoticeTable } from "../message";

export default {
  "bad-option": "A opção {name} tem um valor que não se pode usar.",
  "bad-times": "Os instantes pedidos têm de estar por ordem crescente, de {start} a {end}.",
  "too-many-points":
    "Isso ultrapassa o limite de {limit} pontos. Use um intervalo mais curto, menos pontos ou um passo maior.",
  "too-many-values": "O resultado ultrapassaria o limite de {limit} números. Peça menos pontos.",
  "method-needs-derivatives": "Uma recorrência já avança passo a passo. Este método é para equações diferenciais.",
  "mickens-needs-flows": "O esquema de Mickens precisa de um modelo feito de fluxos, como S -> I : beta*S*I.",
  "method-not-loaded": { pt: "Este método ainda está a carregar.", br: "Este método ainda está carregando." },
  "bad-period": "O tempo entre eventos tem de ser um número positivo.",
  "blow-up": "{name} cresce sem limite quando o tempo se aproxima de {time}, por isso a solução acaba aí.",
  overflow: "No instante {time}, {name} ultrapassa o maior número que um computador guarda.",
  "undefined-root": "No instante {time}, {name} precisa da raiz quadrada de um número negativo.",
  "undefined-logarithm": "No instante {time}, {name} precisa do logaritmo de zero ou de um número negativo.",
  "undefined-power": "No instante {time}, {name} precisa de uma potência fracionária de um número negativo.",
  "division-by-zero": "No instante {time}, {name} precisa de uma divisão por zero.",
  "undefined-value": "No instante {time}, a equação de {name} não tem valor.",
  "too-steep":
    "No instante {time}, {name} muda de forma demasiado brusca para se poder seguir. A derivada pode ser infinita aí.",
  "no-next-term": "Depois do passo {time}, nenhum termo seguinte próximo do atual satisfaz as equações.",
  "out-of-budget": "A simulação esgotou o trabalho permitido no instante {time}. Experimente um intervalo mais curto.",
  "endless-event": "No instante {time}, o evento da linha {line} volta a disparar sem parar.",
  "endless-switching": "No instante {time}, as condições das equações alternam sem parar.",
  "step-too-large":
    "O método falha no instante {time}, embora o modelo continue: o passo {step} é demasiado grande. Experimente {suggestion}.",
  "divide-by-population": {
    pt: "Com estes valores, cada caso infeta {count} pessoas por unidade de tempo. Não deveria β ser dividido pela população, N = {total}?",
    br: "Com estes valores, cada caso infecta {count} pessoas por unidade de tempo. Não deveria β ser dividido pela população, N = {total}?",
  },
  "goes-negative": {
    pt: "{name} fica negativo no instante {time}: as equações retiram-lhe mais do que existe.",
    br: "{name} fica negativo no instante {time}: as equações retiram dele mais do que existe.",
  },
  "method-goes-negative":
    "O método torna {name} negativo no instante {time}, o que as equações nunca fazem. Experimente um passo menor.",
  sliding:
    "A partir do instante {time}, os dois lados de uma condição empurram para o seu limiar, e a solução fica sobre ele.",
  sensitive:
    "Perto do instante {time}, o menor arredondamento passa a mudar o resultado. Daí em diante, os valores não são de confiança.",
  "lost-track":
    "Depois do instante {time}, o menor arredondamento muda tanto o resultado que não se consegue seguir a solução.",
  "nearest-next-term":
    "As equações dos termos seguintes podem ter várias soluções. Cada passo usa a que se encontra partindo do termo atual.",
  underflow:
    "No passo {time}, {name} desce abaixo do menor número que um computador guarda, e conta como 0 a partir daí.",
} satisfies NoticeTable;
