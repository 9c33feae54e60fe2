import type { NoticeTable } from "../message";

export default {
  "no-recurrence": "Só os métodos de Euler e de Mickens podem ser escritos como recorrência.",
  "events-moved":
    "Há eventos que caem entre dois passos. A recorrência desloca cada um para o passo mais próximo, e por isso difere do método.",
  "not-plottable": "{name} não é uma das variáveis deste modelo.",
  "not-adjustable": "Indique um parâmetro ou um valor inicial para variar; «{name}» não é uma coisa nem outra.",
  "same-on-both-axes": "{name} não pode estar nos dois eixos.",
  "needs-one-variable": "Esta figura é para modelos com uma só variável.",
  "needs-two-variables": "Esta figura é para modelos com duas ou mais variáveis.",
  "needs-recurrence": "Esta figura é para recorrências que dão o termo seguinte por uma fórmula, sem eventos.",
  "needs-derivative": "Esta figura é para equações diferenciais.",
  "needs-autonomy": "Esta figura é para modelos sem eventos e em que o tempo não aparece.",
  "needs-epidemic": "Este resultado é para modelos de epidemias.",
  "figure-too-large": "Esta figura exigiria demasiado trabalho ou memória. Peça menos valores.",
  "families-left-out": "O modelo tem linhas inteiras de equilíbrios, que este diagrama não mostra.",
  "branches-cut-short": "Havia demasiados ramos para seguir, e por isso alguns faltam ou estão incompletos.",
} satisfies NoticeTable;
