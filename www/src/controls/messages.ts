import { messages } from "../i18n";

/** Words that many features need. */
export const COMMON = messages({
  cancel: { en: "Cancel", pt: "Cancelar" },
  close: { en: "Close", pt: "Fechar" },
  play: { en: "Play", pt: "Animar" },
  pause: { en: "Pause", pt: "Pausar" },
  time: { en: "Time", pt: "Tempo" },
  working: { en: "Working…", pt: "A calcular…", br: "Calculando…" },
  loading: { en: "Loading…", pt: "A carregar…", br: "Carregando…" },
  retry: { en: "Try again", pt: "Tentar de novo" },
  notLoaded: {
    en: "This part of Lince could not be loaded. Check the connection.",
    pt: "Não foi possível carregar esta parte do Lince. Verifique a ligação à rede.",
    br: "Não foi possível carregar esta parte do Lince. Verifique a conexão.",
  },
  otherwise: { en: "otherwise", pt: "caso contrário" },
  place: { en: "Line {line}, column {column}: ", pt: "Linha {line}, coluna {column}: " },
  valueOf: { en: "Value of {name}", pt: "Valor de {name}" },
  notANumber: {
    en: "Write a number such as 0.5, 1/14 or 1500, with no thousands separator.",
    pt: "Escreva um número como 0,5, 1/14 ou 1500, sem separador de milhares.",
  },
  atLeast: { en: "It must be at least {min}.", pt: "Tem de ser pelo menos {min}." },
  atMost: { en: "It can be at most {max}.", pt: "Pode ser no máximo {max}." },
  whole: { en: "It must be a whole number.", pt: "Tem de ser um número inteiro." },
});
