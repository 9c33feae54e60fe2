import type { NoticeTable } from "../message";

export default {
  "chance-needs-flows":
    "Uma simulação aleatória precisa de um modelo feito de fluxos, como S -> I : beta*S*I, para saber o que acontece a cada indivíduo.",
  "chance-needs-continuous-time":
    "Uma simulação aleatória precisa de taxas em tempo contínuo, e este modelo é uma recorrência.",
  "fractional-count":
    "Uma simulação aleatória conta indivíduos, por isso {name} tem de começar num número inteiro, e não em {value}.",
  "impossible-count": "Uma simulação aleatória conta indivíduos, de 0 a 10¹⁵, mas {name} seria {value}.",
  "less-than-one-individual":
    "Nesta escala, {name} começa em {value}, o que arredondado dá zero. Conte mais indivíduos por unidade.",
  "negative-rate":
    "No instante {time}, a taxa {flow} é negativa ({rate}). Nada acontece um número negativo de vezes: escreva antes o fluxo no sentido oposto.",
  "too-many-jumps":
    "Há indivíduos a mais para os seguir um a um: a simulação parou no instante {time}. Experimente uma população menor ou um intervalo mais curto.",
  "fewer-runs": {
    pt: "O limite de cálculo esgotou-se ao fim de {done} das {runs} simulações pedidas.",
    br: "O limite de cálculo se esgotou depois de {done} das {runs} simulações pedidas.",
  },
  "empty-source":
    "O fluxo de taxa {flow} continua quando {name} já não tem indivíduos para dar. Aí foi suspenso, coisa que as equações não fazem.",
  "reversed-flow": "O termo {flow} é por vezes negativo. Conta então como o fluxo oposto: um ganho passa a perda.",
  "rounded-event":
    "Um evento deixou uma fração de indivíduo. Foi arredondada ao acaso, para cima ou para baixo, sem alterar a média.",
} satisfies NoticeTable;
