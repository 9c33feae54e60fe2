import { messages } from "../../i18n";

export const M = messages({
  log: { en: "Log scale", pt: "Escala log" },
  exact: { en: "Exact solution", pt: "Solução exata", school: { en: "Formula", pt: "Fórmula" } },
  exactOf: {
    en: "{name}, exact",
    pt: "{name}, exata",
    school: { en: "{name}, by the formula", pt: "{name}, pela fórmula" },
  },
  pin: { en: "Pin", pt: "Fixar" },
  pinHint: {
    en: "Keep these curves, to compare them with the next",
    pt: "Manter estas curvas, para as comparar com as seguintes",
    br: "Manter estas curvas, para compará-las com as próximas",
  },
  pinned: { en: "Pinned runs", pt: "Curvas fixadas" },
  unpin: {
    en: "Remove the pinned run: {name}",
    pt: "Retirar as curvas fixadas: {name}",
    br: "Remover as curvas fixadas: {name}",
  },
  same: {
    en: "pinned: now move a slider",
    pt: "fixado: agora mexa num cursor",
    br: "fixado: agora mexa em um controle",
  },
  earlierText: { en: "an earlier text", pt: "texto anterior" },
  otherRange: { en: "another range", pt: "outro intervalo" },
  event: { en: "event", pt: "evento" },
  cancelled: {
    en: "Cancelled: the figure shows only the part solved so far.",
    pt: "Cancelado: a figura mostra apenas a parte já calculada.",
  },
  notPositive: {
    en: "A log scale leaves out zero and negative values.",
    pt: "A escala logarítmica omite os valores nulos ou negativos.",
  },
  summary: { en: "{names} from {start} to {end}.", pt: "{names}, de {start} a {end}." },
  method: { en: "Method: {method}", pt: "Método: {method}" },
  methodAndStep: { en: "{method}, step {step}", pt: "{method}, passo {step}" },
  accurate: { en: "accurate solution", pt: "solução precisa" },
  useAccurate: { en: "Go back to the accurate solution", pt: "Voltar à solução precisa" },
});
