import type { NoticeTable } from "../message";

export default {
  "space-needs-one-variable": "Só se pode juntar difusão a um modelo de uma variável, e este tem {count}.",
  "space-too-coarse":
    "A frente é demasiado fina ou rápida para uma linha ou um tempo tão longos. A figura é grosseira e a velocidade não foi medida. Experimente uma linha ou um tempo mais curtos, ou mais difusão.",
  "space-no-speed-limit":
    "Neste modelo, uma população rara cresce a uma taxa por indivíduo ilimitada, por isso a frente não tem velocidade constante. Longe do ponto de partida, a figura é apenas indicativa.",
} satisfies NoticeTable;
