import { messages } from "../../i18n";

export const M = messages({
  show: { en: "Show", pt: "Mostrar" },
  curves: { en: "Curves", pt: "Curvas" },
  outcome: { en: "Outcome", pt: "Resultado" },
  map: { en: "Map", pt: "Mapa" },
  initial: { en: "initial value", pt: "valor inicial" },
  present: { en: "present values", pt: "valores atuais" },
  click: { en: "Click or tap to use those values.", pt: "Clique ou toque para usar esses valores." },

  family: {
    en: "Each curve is {variable} for one value of {name}, with everything else as it is.",
    pt: "Cada curva é {variable} para um valor de {name}, com tudo o resto igual.",
    br: "Cada curva é {variable} para um valor de {name}, com todo o resto igual.",
  },
  as: {
    en: "As {name} goes from {from} to {to}, {outcome} {trend}.",
    pt: "Quando {name} vai de {from} a {to}, {outcome} {trend}.",
  },
  constant: { en: "stays the same", pt: "não muda" },
  rises: { en: "rises", pt: "aumenta" },
  falls: { en: "falls", pt: "diminui" },
  varies: { en: "goes up and down", pt: "sobe e desce" },
  peaks: { en: "rises to {value}, at {at}, and then falls", pt: "aumenta até {value}, em {at}, e depois diminui" },
  dips: { en: "falls to {value}, at {at}, and then rises", pt: "diminui até {value}, em {at}, e depois aumenta" },
  threshold: { en: "R₀ crosses 1 at {at}.", pt: "R₀ passa por 1 em {at}." },
  colours: {
    en: "The colour shows {outcome} for each {x} and {y}.",
    pt: "A cor mostra {outcome} para cada {x} e {y}.",
  },
  contour: { en: "On the line, R₀ = 1.", pt: "Sobre a linha, R₀ = 1." },
});

/** Each outcome as a choice, and then as the subject of a sentence. */
export const CHOICES = messages({
  final: { en: "value at the end", pt: "valor no fim" },
  peak: { en: "highest value", pt: "valor máximo" },
  "peak-time": { en: "time of the highest value", pt: "instante do máximo" },
  equilibrium: { en: "stable equilibrium", pt: "equilíbrio estável" },
  "final-size": { en: "total infected", pt: "total de infetados", br: "total de infectados" },
  r0: { en: "R₀", pt: "R₀" },
});

export const SUBJECTS = messages({
  final: { en: "the value of {name} at the end", pt: "o valor de {name} no fim" },
  peak: { en: "the highest value of {name}", pt: "o valor máximo de {name}" },
  "peak-time": { en: "the time at which {name} is highest", pt: "o instante do máximo de {name}" },
  equilibrium: { en: "the stable equilibrium of {name}", pt: "o equilíbrio estável de {name}" },
  "final-size": { en: "the total ever infected", pt: "o total de infetados", br: "o total de infectados" },
  r0: { en: "R₀", pt: "R₀" },
});

/** Why there is no value in a gap. */
export const GAPS = messages({
  run: { en: "In the gaps the solution stops before the end.", pt: "Nas falhas, a solução termina antes do fim." },
  equilibrium: {
    en: "Where nothing is drawn, no isolated stable equilibrium was found for this start.",
    pt: "Onde nada está desenhado, não se encontrou um equilíbrio estável isolado para este início.",
  },
  "final-size": {
    en: "Where nothing is drawn, the epidemic was not seen to end for good.",
    pt: "Onde nada está desenhado, não se viu a epidemia acabar de vez.",
  },
  r0: { en: "Where nothing is drawn, R₀ has no value.", pt: "Onde nada está desenhado, R₀ não está definido." },
});
