import type { NoticeTable } from "../message";

export default {
  "too-many-nodes": "Uma rede pode ter no máximo {limit} nós.",
  "too-many-edges": "Uma rede pode ter no máximo {limit} arestas.",
  "network-text-too-long": "O texto de uma rede pode ter no máximo {limit} MB.",
  "network-empty": "A rede não tem nós. Escreva uma aresta em cada linha, como em: Ana, Rui",
  "no-such-node": "O nó {node} não existe: estão numerados de 0 a {last}.",
  "infected-and-vaccinated": {
    pt: "O nó {node} não pode começar infetado e vacinado ao mesmo tempo.",
    br: "O nó {node} não pode começar infectado e vacinado ao mesmo tempo.",
  },
  "unclear-edge": "«{text}» não é uma aresta. Escreva dois nomes em cada linha, separados por uma vírgula.",
  "matrix-missing-cell":
    "A matriz não é quadrada: devia ser {size} por {size}, mas falta a célula da linha {row}, coluna {column}.",
  "matrix-extra-cell":
    "A matriz não é quadrada: devia ser {size} por {size}, mas há uma célula na linha {row}, coluna {column}.",
  "matrix-bad-cell": "A célula da linha {row}, coluna {column} tem «{text}», onde devia estar 0 ou 1.",
  "matrix-not-symmetric": {
    pt: "A matriz não é simétrica: na linha {row}, coluna {column} está {value}, mas na linha {column}, coluna {row} está {mirror}. Um contacto vale nos dois sentidos.",
    br: "A matriz não é simétrica: na linha {row}, coluna {column} está {value}, mas na linha {column}, coluna {row} está {mirror}. Um contato vale nos dois sentidos.",
  },
  "matrix-labels-differ": {
    pt: "A linha {row} chama-se «{text}», mas a coluna {row} chama-se «{other}». Ponha linhas e colunas pela mesma ordem.",
    br: "A linha {row} se chama «{text}», mas a coluna {row} se chama «{other}». Ponha linhas e colunas na mesma ordem.",
  },
  "read-as-matrix": "Lida como matriz de adjacência de {size} por {size}.",
  "network-header": "«{text}» foi lido como cabeçalho, e não como aresta.",
  "repeated-edges": "As arestas repetidas contaram uma só vez (ficaram de fora: {count}).",
  "self-loops": "As arestas de um nó para si próprio ficaram de fora ({count}).",
  "weights-ignored": {
    pt: "Os pesos e as outras colunas foram ignorados: todos os contactos contam o mesmo.",
    br: "Os pesos e as outras colunas foram ignorados: todos os contatos contam igualmente.",
  },
  "zero-weights": "As arestas de peso 0 ficaram de fora ({count}).",
  "arrows-ignored": {
    pt: "As setas foram lidas como contactos nos dois sentidos.",
    br: "As setas foram lidas como contatos nos dois sentidos.",
  },
  "lone-nodes": {
    pt: "Os nomes sozinhos numa linha, como «{text}», foram lidos como nós sem contactos ({count}).",
    br: "Os nomes sozinhos em uma linha, como «{text}», foram lidos como nós sem contatos ({count}).",
  },
  "rough-centrality": {
    pt: "Os maiores valores próprios desta rede estão muito próximos, por isso as centralidades são aproximadas.",
    br: "Os maiores autovalores desta rede estão muito próximos, por isso as centralidades são aproximadas.",
  },
  "step-leaves-probabilities":
    "Com Δt = {step}, uma probabilidade sai do intervalo de 0 a 1 no instante {time}. Até Δt = {safe}, isso nunca acontece.",
} satisfies NoticeTable;
