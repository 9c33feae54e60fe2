import { messages } from "../../i18n";

export const M = messages({
  show: { en: "Show", pt: "Mostrar" },
  time: { en: "Curves", pt: "Curvas" },
  plane: { en: "Plane", pt: "Plano" },
  error: { en: "Error", pt: "Erro" },
  drift: { en: "Drift", pt: "Deriva" },
  recurrence: { en: "Formula", pt: "Fórmula" },
  step: { en: "step", pt: "passo" },
  quantity: { en: "Conserved quantity", pt: "Quantidade conservada" },
  reference: { en: "accurate solution", pt: "solução precisa" },
  accurate: { en: "accurate", pt: "precisa" },
  belowZero: { en: "below zero", pt: "abaixo de zero" },
  inTimeView: { en: "Solution in “Over time”", pt: "Solução em «Evolução»" },
  stepAxis: { en: "h, step", pt: "h, passo" },
  errorAxis: { en: "largest relative error", pt: "maior erro relativo" },
  driftAxis: { en: "change in the conserved quantity", pt: "variação da quantidade conservada" },
  rounding: { en: "too small to measure", pt: "demasiado pequeno para medir", br: "pequeno demais para medir" },
  ofOrder: {
    en: "{method}: order {order}",
    pt: "{method}: ordem {order}",
  },
  isExact: { en: "{method}: exact", pt: "{method}: exato" },
  open: { en: "Open as a model", pt: "Abrir como modelo" },
  eulerRule: {
    en: "Euler's method takes each rate at the start of the step, and holds it for the whole step.",
    pt: "O método de Euler calcula cada taxa no início do passo e mantém-na durante todo o passo.",
    br: "O método de Euler calcula cada taxa no início do passo e a mantém durante todo o passo.",
    school: {
      en: "Next = now + step × (what comes in − what goes out).",
      pt: "Valor seguinte = valor atual + passo × (o que entra − o que sai).",
    },
  },
  mickensRule: {
    en: "Mickens's method makes each outflow proportional to what is left at the end of the step, so it can never take more than there is.",
    pt: "No método de Mickens, cada saída é proporcional ao que resta no fim do passo, e por isso nunca retira mais do que existe.",
  },
  term: {
    en: "Term n stands for the value after n steps of {step}.",
    pt: "O termo de ordem n representa o valor ao fim de n passos de {step}.",
  },
  negative: {
    en: "With step {step}, {method} makes {name} negative at {time}, which the equations never do.",
    pt: "Com passo {step}, {method} torna {name} negativo em {time}, o que as equações nunca fazem.",
  },
  staysPositive: { en: "Mickens never goes below zero.", pt: "Mickens nunca desce abaixo de zero." },
  breaksDown: {
    en: "With step {step}, {method} breaks down at {time}.",
    pt: "Com passo {step}, {method} deixa de dar valores em {time}.",
  },
  noTruth: {
    en: "The solution itself stops at {time}, so what a method draws after that means nothing.",
    pt: "A própria solução termina em {time}; o que um método desenha depois disso não tem significado.",
  },
  errors: {
    en: "With step {step}, the largest error is {errors}.",
    pt: "Com passo {step}, o maior erro é de {errors}.",
  },
  errorBy: { en: "{error} by {method}", pt: "{error} com {method}" },
  halving: {
    en: "For small steps, halving the step divides the error by about {factors}.",
    pt: "Para passos pequenos, reduzir o passo a metade divide o erro por cerca de {factors}.",
    br: "Para passos pequenos, reduzir o passo à metade divide o erro por cerca de {factors}.",
  },
  factorIn: { en: "{factor} in {method}", pt: "{factor} em {method}" },
  exactOnes: {
    en: "There is no error beyond rounding in {methods}.",
    pt: "Em {methods} só há erros de arredondamento.",
  },
  noOrder: {
    en: "No order can be measured for {methods}: the error follows no power of the step.",
    pt: "Não é possível medir a ordem de {methods}: o erro não segue uma potência do passo.",
  },
  measuredUntil: { en: "Errors are measured up to {time}.", pt: "Os erros são medidos até {time}." },
  conserved: { en: "The equations keep {quantity} at {value}.", pt: "As equações mantêm {quantity} em {value}." },
  keptBy: { en: "It is also kept by {methods}.", pt: "O mesmo acontece com {methods}." },
  changed: { en: "By the end it has changed by {changes}.", pt: "No fim, a variação é de {changes}." },
});
