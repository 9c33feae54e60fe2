/** Each view, with a model that it applies to. */
export const VIEWS = {
  time: "model=sir",
  phase: "model=lotka-volterra",
  cobweb: "model=logistic-map",
  study: "model=sir-vital",
  chance: "model=sir-frequency&chance.runs=20",
  bifurcation: "model=logistic-map",
  sweep: "model=sir",
  methods: "model=verhulst",
  data: "model=verhulst&preset=census&data.example=census",
  network: "network.nodes=30",
  space: "model=verhulst",
};

export const viewLink = (view) => `${VIEWS[view]}&view=${view}`;
