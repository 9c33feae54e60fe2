import { messages } from "../../i18n";

export const M = messages({
  field: { en: "directions", pt: "direções" },
  still: { en: "{name} does not change", pt: "{name} não varia" },
  separatrices: { en: "separatrices", pt: "separatrizes", school: { en: "borders", pt: "fronteiras" } },
  orbit: { en: "orbit", pt: "órbita", school: { en: "path", pt: "trajetória" } },
  start: { en: "start", pt: "início" },
  resting: { en: "equilibria", pt: "equilíbrios" },
  fill: { en: "More orbits", pt: "Mais órbitas", school: { en: "More paths", pt: "Mais trajetórias" } },
  clear: { en: "Clear", pt: "Limpar" },
  clickForOrbit: {
    en: "Click or tap for a new orbit.",
    pt: "Clique ou toque para uma nova órbita.",
    school: { en: "Click or tap to start from there.", pt: "Clique ou toque para partir desse ponto." },
  },
  clickForStart: { en: "Click or tap to choose the start.", pt: "Clique ou toque para escolher o valor inicial." },
  rate: {
    en: "{name}′, rate of change",
    pt: "{name}′, taxa de variação",
    school: { en: "how fast {name} changes", pt: "rapidez com que {name} varia" },
  },

  qualified: { en: "{stability} {type}", pt: "{type} {stability}" },
  linearCenter: { en: "centre of the linearisation", pt: "centro da linearização" },

  oneEquilibrium: {
    en: "Equilibrium: {list}.",
    pt: "Equilíbrio: {list}.",
    school: { en: "Equilibrium state: {list}.", pt: "Estado de equilíbrio: {list}." },
  },
  equilibria: {
    en: "Equilibria: {list}.",
    pt: "Equilíbrios: {list}.",
    school: { en: "Equilibrium states: {list}.", pt: "Estados de equilíbrio: {list}." },
  },
  kindAt: { en: "{kind} at {place}", pt: "{kind} em {place}" },
  manyEquilibria: { en: "There are {count} equilibria in sight.", pt: "Há {count} equilíbrios à vista." },
  noEquilibria: { en: "There is no equilibrium in sight.", pt: "Não há nenhum equilíbrio à vista." },
  restLine: {
    en: "Every point of the thick line is an equilibrium: orbits approach it where it is solid, and not where it is dashed.",
    pt: "Todos os pontos da linha grossa são equilíbrios: as órbitas aproximam-se dela onde é contínua, mas não onde é tracejada.",
    br: "Todos os pontos da linha grossa são equilíbrios: as órbitas se aproximam dela onde é contínua, mas não onde é tracejada.",
  },
  restsAlong: {
    en: "Where it lies on the axis, every value is an equilibrium.",
    pt: "Onde coincide com o eixo, todos os valores são equilíbrios.",
  },
  families: {
    en: "There are whole lines of equilibria, which are not drawn here.",
    pt: "Há linhas inteiras de equilíbrios, que não estão desenhadas aqui.",
  },
  numerical: {
    en: "The search was numerical, so there may be others.",
    pt: "A procura foi numérica, e pode haver outros.",
    br: "A busca foi numérica, e pode haver outros.",
  },
  rises: {
    en: "{name} rises where the curve is above the axis, and falls where it is below.",
    pt: "{name} cresce onde a curva está acima do eixo e decresce onde está abaixo.",
  },

  closed: {
    en: "The equations of {x} and {y} use no other variable, so this plane is exact.",
    pt: "As equações de {x} e {y} não usam outras variáveis: este plano é exato.",
  },
  reduced: {
    en: "The other variables follow from the constant total, so this plane is exact.",
    pt: "As outras variáveis resultam do total constante: este plano é exato.",
  },
  slice: {
    en: "This is a projection of a system of {count} variables. Arrows and nullclines hold only in the slice {held}.",
    pt: "Isto é uma projeção de um sistema de {count} variáveis. As setas e as isóclinas só valem no corte {held}.",
    school: {
      en: "The model has {count} variables and only two are drawn. The arrows hold only for {held}.",
      pt: "O modelo tem {count} variáveis e só duas estão desenhadas. As setas só valem para {held}.",
    },
  },
  changing: {
    en: "The rules change over time: arrows and nullclines are those at {time}.",
    pt: "As regras mudam com o tempo: as setas e as isóclinas são as de {time}.",
  },
});
