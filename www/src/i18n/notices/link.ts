import type { NoticeTable } from "../message";

export default {
  "link-dropped": {
    pt: "Parte da ligação não pôde ser lida e ficou de fora: {parts}.",
    br: "Parte do link não pôde ser lida e ficou de fora: {parts}.",
  },
  "link-cut-short": {
    pt: "A ligação está incompleta ou danificada. Abriu-se o que foi possível ler; peça-a de novo a quem a enviou.",
    br: "O link está incompleto ou danificado. Foi aberto o que deu para ler; peça-o de novo a quem o enviou.",
  },
  "link-too-large": {
    pt: "Uma ligação pode conter no máximo 1 MB e 2000 valores, e esta contém mais.",
    br: "Um link pode conter no máximo 1 MB e 2000 valores, e este contém mais.",
  },
  "link-newer": {
    pt: "Esta ligação vem de uma versão mais recente do Lince (formato {version}). Pode faltar alguma coisa.",
    br: "Este link vem de uma versão mais recente do Lince (formato {version}). Pode faltar alguma coisa.",
  },
} satisfies NoticeTable;
