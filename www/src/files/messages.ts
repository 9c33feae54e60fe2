import { messages } from "../i18n";

export const M = messages({
  dropped: {
    en: "The work holds something that its model can't use, which was left out: {parts}.",
    pt: "O trabalho contém algo que o modelo não pode usar e que ficou de fora: {parts}.",
  },
  export: { en: "Export", pt: "Exportar" },
  results: { en: "Results as CSV", pt: "Resultados em CSV" },
  resultsHint: {
    en: "Choose by the language that the spreadsheet is set to. Python and R expect the English form.",
    pt: "Escolha conforme a língua da folha de cálculo. O Python e o R esperam a forma inglesa.",
    br: "Escolha conforme o idioma da planilha. O Python e o R esperam a forma inglesa.",
  },
  inPortuguese: { en: "Portuguese: 0,5;1,25", pt: "Português: 0,5;1,25" },
  inEnglish: { en: "English: 0.5,1.25", pt: "Inglês: 0.5,1.25" },
  script: { en: "The model as a script", pt: "O modelo em código" },
  language: { en: "Programming language", pt: "Linguagem de programação" },
  accurately: {
    en: "The script finds the accurate solution, and not that of the method chosen on the page.",
    pt: "O código calcula a solução precisa, e não a do método escolhido na página.",
  },
  download: { en: "Download {file}", pt: "Guardar {file}", br: "Salvar {file}" },
  copy: { en: "Copy", pt: "Copiar" },
  copied: { en: "Copied", pt: "Copiado" },
  diagram: { en: "Flow diagram", pt: "Diagrama de fluxos" },
  figures: {
    en: "Each plot has its own button for PNG and SVG, in its top corner.",
    pt: "Cada gráfico tem, no canto superior, o seu próprio botão para PNG e SVG.",
  },
});
