import { messages } from "../../i18n";

export const M = messages({
  paste: { en: "Paste a table", pt: "Colar uma tabela" },
  cells: { en: "The table's cells", pt: "As células da tabela" },
  pasteHere: {
    en: "Copy the cells in a spreadsheet and paste them here, or type a row on each line.",
    pt: "Copie as células numa folha de cálculo e cole-as aqui, ou escreva-as linha a linha.",
    br: "Copie as células em uma planilha e cole-as aqui, ou escreva-as linha a linha.",
  },
  reading: { en: "Reading the table…", pt: "A ler a tabela…", br: "Lendo a tabela…" },
  separator: { en: "Separator", pt: "Separador" },
  comma: { en: "comma", pt: "vírgula" },
  semicolon: { en: "semicolon", pt: "ponto e vírgula" },
  tab: { en: "tab", pt: "tabulação" },
  space: { en: "space", pt: "espaço" },
  aligned: { en: "several spaces", pt: "vários espaços" },
  bar: { en: "vertical bar", pt: "barra vertical" },
  none: { en: "none", pt: "nenhum" },
  numbers: { en: "Numbers", pt: "Números" },
  decimalComma: { en: "Decimal comma: 1.234,5", pt: "Vírgula decimal: 1.234,5" },
  decimalPoint: { en: "Decimal point: 1,234.5", pt: "Ponto decimal: 1,234.5" },
  dates: { en: "Dates", pt: "Datas" },
  "day-first": { en: "Day/month/year", pt: "Dia/mês/ano" },
  "month-first": { en: "Month/day/year", pt: "Mês/dia/ano" },
  header: { en: "Has a header", pt: "Tem cabeçalho" },
  match: {
    en: "Check the numbers, and say what each column is:",
    pt: "Confira os números e diga o que é cada coluna:",
  },
  accept: { en: "Use these data", pt: "Usar estes dados" },
  startOver: { en: "Undo my choices", pt: "Anular as minhas escolhas", br: "Desfazer as minhas escolhas" },
});
