import { messages } from "../../i18n";

export const M = messages({
  show: { en: "What to show", pt: "O que mostrar" },
  fitTab: { en: "Fitting", pt: "Ajuste" },
  compare: { en: "Compare", pt: "Comparar" },
  table: { en: "Table", pt: "Tabela" },
  oneDay: { en: "One day", pt: "Um dia" },
  otherData: { en: "Other data", pt: "Outros dados" },
  open: { en: "Open a table…", pt: "Abrir uma tabela…" },
  paste: { en: "Paste cells…", pt: "Colar células…" },
  remove: { en: "Remove the data", pt: "Remover os dados" },
  download: { en: "Data, fit and residuals as CSV", pt: "Dados, ajuste e resíduos em CSV" },
  welcome: { en: "Put the model to the test of real data", pt: "Ponha o modelo à prova com dados reais" },
  dropHere: {
    en: "Drop a CSV or text file here, or paste cells from a spreadsheet: one column for the time and one for each count. Nothing leaves this device.",
    pt: "Largue aqui um ficheiro CSV ou de texto, ou cole células de uma folha de cálculo: uma coluna para o tempo e uma para cada contagem. Nada sai deste dispositivo.",
    br: "Solte aqui um arquivo CSV ou de texto, ou cole células de uma planilha: uma coluna para o tempo e uma para cada contagem. Nada sai deste dispositivo.",
  },
  examples: { en: "Or start from a published series", pt: "Ou comece por uma série publicada" },
  orEstimate: { en: "Estimate β and γ from one day's counts", pt: "Estimar β e γ com as contagens de um dia" },
  notInLink: {
    en: "The table “{name}” was too large to go in the link. Open its file again, or the saved work.",
    pt: "A tabela «{name}» era demasiado grande para ir na ligação. Volte a abrir o ficheiro, ou o trabalho guardado.",
    br: "A tabela «{name}» era grande demais para ir no link. Abra de novo o arquivo, ou o trabalho salvo.",
  },
  yourData: { en: "Your data", pt: "Os seus dados", br: "Seus dados" },
  credit: {
    en: "Data: {source}, as commonly reproduced.",
    pt: "Dados: {source}, tal como são habitualmente reproduzidos.",
  },
  daysSince: { en: "days since {date}", pt: "dias desde {date}" },

  asTime: { en: "{symbol}, time", pt: "{symbol}, tempo" },
  unused: { en: "not used", pt: "não usar" },
  columnIs: { en: "What the column “{name}” is", pt: "O que é a coluna «{name}»" },
  firstRows: { en: "The first {shown} of {count} rows.", pt: "As primeiras {shown} de {count} linhas." },
  allRows: { en: "Rows: {count}.", pt: "Linhas: {count}." },
  rowsAsTime: {
    en: "No column is the time, so the rows are taken to be one unit of time apart.",
    pt: "Nenhuma coluna é o tempo, por isso as linhas ficam separadas por uma unidade de tempo.",
  },
  nothingMatched: {
    en: "Say which of the model's quantities at least one column counts.",
    pt: "Indique a que grandeza do modelo corresponde pelo menos uma coluna.",
  },
  startsWithData: {
    en: "Here the model starts with the data: its initial values hold at {time} = {start}.",
    pt: "Aqui o modelo começa com os dados: os valores iniciais são os de {time} = {start}.",
  },

  free: { en: "Values to fit", pt: "Valores a ajustar" },
  boundsAndScale: { en: "Bounds and scale", pt: "Limites e escala" },
  lowest: { en: "Lower bound of {name}", pt: "Limite inferior de {name}" },
  highest: { en: "Upper bound of {name}", pt: "Limite superior de {name}" },
  automatic: { en: "auto", pt: "auto" },
  boundsHint: {
    en: "Left blank, rates and populations stop at zero. Write -inf to let one go negative.",
    pt: "Em branco, as taxas e as populações não descem abaixo de zero. Escreva -inf para permitir valores negativos.",
  },
  notABound: { en: "Write a number or -inf, or leave it blank.", pt: "Escreva um número ou -inf, ou deixe em branco." },
  logScale: { en: "Fit on a logarithmic scale", pt: "Ajustar em escala logarítmica" },

  fit: { en: "Fit", pt: "Ajustar" },
  fitting: { en: "Fitting…", pt: "A ajustar…", br: "Ajustando…" },
  nothingFree: {
    en: "Tick at least one value to fit.",
    pt: "Assinale pelo menos um valor a ajustar.",
    br: "Marque pelo menos um valor a ajustar.",
  },
  modelOf: { en: "{name} (model)", pt: "{name} (modelo)" },
  sse: { en: "Sum of squares", pt: "Soma dos quadrados", school: { en: "Total error", pt: "Erro total" } },
  sseShort: { en: "SSE", pt: "SQR", school: { en: "Total error", pt: "Erro total" } },
  sseHint: {
    en: "The sum of the squares of the differences between the data and the model",
    pt: "A soma dos quadrados das diferenças entre os dados e o modelo",
  },
  rmse: { en: "Typical miss", pt: "Desvio típico" },
  rmseHint: {
    en: "The square root of the mean squared residual",
    pt: "A raiz quadrada da média dos quadrados dos resíduos",
  },
  aicHint: {
    en: "Akaike's criterion, n ln(SSE/n) + 2(k + 1). On the same data, lower is better.",
    pt: "Critério de Akaike, n ln(SQR/n) + 2(k + 1). Com os mesmos dados, quanto menor, melhor.",
  },
  estimates: { en: "Fitted values", pt: "Valores ajustados" },
  estimate: { en: "Estimate", pt: "Estimativa" },
  standardError: { en: "Std. error", pt: "Erro-padrão" },
  interval: {
    en: "95 % interval",
    pt: "Intervalo a 95 %",
    school: { en: "Plausible values", pt: "Valores plausíveis" },
  },
  fromTo: { en: "{low} to {high}", pt: "{low} a {high}" },
  undetermined: { en: "not determined", pt: "indeterminado" },
  intervalsHint: {
    en: "The intervals are approximate. They suppose the right model, and independent errors of one size.",
    pt: "Os intervalos são aproximados. Supõem o modelo certo e erros independentes, todos da mesma ordem.",
    school: {
      en: "Data are never exact, so neither are the values that come from them.",
      pt: "Os dados nunca são exatos, por isso os valores que deles se tiram também não.",
    },
  },
  residual: { en: "residual", pt: "resíduo", school: { en: "data − model", pt: "dados − modelo" } },
  logResidual: { en: "ln(data/model)", pt: "ln(dados/modelo)" },
  residualsOf: { en: "{title}: residuals", pt: "{title}: resíduos" },
  invitation: {
    en: "Move the sliders to bring the curve to the points and watch the error fall, or let Fit find the least.",
    pt: "Mova os cursores para aproximar a curva dos pontos e veja o erro descer, ou use Ajustar para procurar o mínimo.",
    br: "Mova os controles para aproximar a curva dos pontos e veja o erro cair, ou use Ajustar para procurar o mínimo.",
  },
  byFactor: { en: "a factor of {factor}", pt: "um fator de {factor}" },
  fitted: {
    en: "The best fit found misses the {count} observations typically by {miss}. If the residuals form a pattern, the model leaves something out.",
    pt: "O melhor ajuste encontrado afasta-se das {count} observações tipicamente em {miss}. Se os resíduos formarem um padrão, há algo que o modelo não capta.",
    br: "O melhor ajuste encontrado se afasta das {count} observações tipicamente em {miss}. Se os resíduos formarem um padrão, há algo que o modelo não capta.",
    school: {
      en: "This is the closest curve that Lince found. It misses the {count} points typically by {miss}.",
      pt: "Esta é a curva mais próxima que o Lince encontrou. Afasta-se dos {count} pontos tipicamente em {miss}.",
      br: "Esta é a curva mais próxima que o Lince encontrou. Ela se afasta dos {count} pontos tipicamente em {miss}.",
    },
  },
  fittedSoFar: {
    en: "The search is unfinished. So far the curve misses the {count} observations typically by {miss}.",
    pt: "A procura não terminou. Por agora, a curva afasta-se das {count} observações tipicamente em {miss}.",
    br: "A busca não terminou. Por enquanto, a curva se afasta das {count} observações tipicamente em {miss}.",
  },

  model: { en: "Model", pt: "Modelo" },
  valuesFitted: { en: "Values", pt: "Valores" },
  unsettled: { en: "{title} (unfinished)", pt: "{title} (por terminar)" },
  addModel: { en: "Add a model…", pt: "Juntar um modelo…", br: "Adicionar um modelo…" },
  openModel: { en: "Open {title} with the fitted values", pt: "Abrir {title} com os valores ajustados" },
  removeModel: { en: "Remove {title}", pt: "Remover {title}" },
  addAnother: {
    en: "Add another model to compare it with.",
    pt: "Junte outro modelo para comparar.",
    br: "Adicione outro modelo para comparar.",
  },
  bestModel: {
    en: "{best} has the lowest AIC, which weighs the error against the number of values fitted. That makes it the best of these on these data, and no more.",
    pt: "O modelo «{best}» tem o menor AIC, que pesa o erro contra o número de valores ajustados. É o melhor destes para estes dados, o que não o torna verdadeiro.",
    school: {
      en: "{best} comes closest to the points. That does not prove it right, or that it will foretell the future.",
      pt: "O modelo «{best}» é o que mais se aproxima dos pontos. Isso não prova que esteja certo, nem que acerte no futuro.",
    },
  },
  closeCall: {
    en: "{best} and {next} are within 2 of each other in AIC: these data do not decide between them.",
    pt: "Os modelos «{best}» e «{next}» diferem menos de 2 no AIC: estes dados não permitem escolher entre os dois.",
  },
});
