import type { NoticeTable } from "../message";

export default {
  "no-webassembly": {
    pt: "Este navegador tem o WebAssembly desativado ou é demasiado antigo, e o Lince precisa dele para calcular. Experimente uma versão recente do Firefox, Chrome, Edge ou Safari.",
    br: "Este navegador está com o WebAssembly desativado ou é muito antigo, e o Lince precisa dele para calcular. Experimente uma versão recente do Firefox, Chrome, Edge ou Safari.",
  },
  "engine-not-loaded": {
    pt: "O Lince não conseguiu carregar o motor de cálculo. Verifique a ligação à rede e tente de novo.",
    br: "O Lince não conseguiu carregar o motor de cálculo. Verifique a conexão e tente de novo.",
  },
  "engine-not-started": "O Lince ainda não está pronto.",
  "engine-crashed": "O cálculo falhou de forma inesperada, talvez por falta de memória. Não se perdeu nada.",
  "worker-crashed": "O cálculo em segundo plano parou de forma inesperada. Não se perdeu nada; tente de novo.",
  "unknown-option": "Não existe a opção «{detail}».",
  "bad-request": "Um argumento não tem a forma esperada: {detail}",
  "no-canvas": "O navegador não deixou o Lince desenhar a figura.",
} satisfies NoticeTable;
