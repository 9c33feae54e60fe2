import type { ViewEntry } from "../view";

const keywords = {
  en: "network, graph, contacts, adjacency matrix, centrality, vaccination",
  pt: "rede, grafo, contactos, matriz de adjacência, centralidade, vacinação",
  br: "rede, grafo, contatos, matriz de adjacência, centralidade, vacinação",
};

export default {
  id: "network",
  title: { en: "Networks", pt: "Redes" },
  order: 45,
  applies: ({ infected }) => infected.length > 0,
  load: () => import("./view"),
  keepsSettings: true,
  ownModel: {
    title: { en: "Contact network", pt: "Rede de contactos", br: "Rede de contatos" },
    about: {
      en: "Each dot is a person and each line a contact. The infection travels only along the lines.",
      pt: "Cada ponto é uma pessoa e cada linha um contacto. A infeção só passa pelas linhas.",
      br: "Cada ponto é uma pessoa e cada linha um contato. A infecção só passa pelas linhas.",
    },
  },
  cards: [
    {
      id: "vaccinate",
      title: { en: "Whom to vaccinate?", pt: "Quem vacinar?" },
      about: {
        en: "A few people have many contacts. See what the same doses do when they go to them, or to anyone.",
        pt: "Poucas pessoas têm muitos contactos. Veja o que fazem as mesmas doses, dadas a essas pessoas ou ao acaso.",
        br: "Poucas pessoas têm muitos contatos. Veja o que fazem as mesmas doses, dadas a essas pessoas ou ao acaso.",
      },
      keywords,
      state: { settings: { "network.show": "vaccination", "network.tap": "vaccinate" } },
      figure: async () => (await import("./picture")).card({ kind: "scale-free", nodes: 45, degree: 2 }),
    },
    {
      id: "wave",
      title: { en: "From neighbour to neighbour", pt: "De vizinho em vizinho" },
      about: {
        en: "When each meets only those next door, an epidemic crawls outwards like a fire, far slower than in a crowd.",
        pt: "Quando cada um só convive com os vizinhos, a epidemia alastra como um fogo, muito mais devagar do que numa multidão.",
        br: "Quando cada um só convive com os vizinhos, a epidemia se alastra como fogo, muito mais devagar do que em uma multidão.",
      },
      keywords,
      state: { settings: { "network.kind": "lattice", "network.nodes": "1225", "network.end": "40" } },
      figure: async () => (await import("./picture")).card({ kind: "lattice", nodes: 49 }, 24),
    },
    {
      id: "six-nodes",
      title: { en: "Six nodes, by hand", pt: "Seis nós, à mão" },
      about: {
        en: "The adjacency matrix, its leading eigenvector, and equations that overstate the true mean.",
        pt: "A matriz de adjacência, o seu vetor próprio dominante e equações que exageram a verdadeira média.",
        br: "A matriz de adjacência, seu autovetor dominante e equações que exageram a verdadeira média.",
      },
      keywords,
      state: { settings: { "network.kind": "example" } },
      figure: async () => (await import("./picture")).card({ kind: "example" }),
    },
  ],
} satisfies ViewEntry as ViewEntry;
