import type { NoticeTable } from "../message";

const onlyTheir = (what: string, formula: string) =>
  `Os dados não distinguem {first} de {second}: só ${what} é determinad${what.startsWith("a") ? "a" : "o"}, ${formula} = {value}. Fixe um dos dois.`;

export default {
  "table-too-large": "Uma tabela pode ter no máximo 20 MB, e esta tem mais.",
  "table-too-wide": "Uma tabela pode ter no máximo {limit} colunas.",
  "table-too-many-cells": "Uma tabela pode ter no máximo {limit} células.",
  "table-workbook": {
    pt: "Este é um ficheiro de folha de cálculo (.xlsx, .xls ou .ods), que o Lince não abre. Copie as células na folha de cálculo e cole-as aqui, ou guarde-as em CSV.",
    br: "Este é um arquivo de planilha (.xlsx, .xls ou .ods), que o Lince não abre. Copie as células na planilha e cole-as aqui, ou salve-as em CSV.",
  },
  "table-not-text": {
    pt: "Este ficheiro não é de texto. Guarde a tabela em CSV, ou copie as células e cole-as.",
    br: "Este arquivo não é de texto. Salve a tabela em CSV, ou copie as células e cole-as.",
  },
  "table-no-numbers": "Não foi encontrada nenhuma coluna de números.",
  "table-sideways":
    "Os instantes estão ao longo da linha «{name}». Transponha a tabela, para que cada grandeza fique numa coluna.",
  "table-long-row":
    "A linha {line} tem {found} células, mas a tabela tem {expected}. Se os números têm vírgulas, ponha-os entre aspas ou separe as células com ponto e vírgula.",
  "table-short-row":
    "A linha {line} tem {found} células, mas a tabela tem {expected}, e nada mostra qual falta. Escreva NA em cada lacuna.",
  "table-ambiguous-number":
    "Na linha {line}, «{text}» pode ser {grouped} ou um número com três casas decimais, e nada na tabela permite decidir. Escolha o separador decimal.",
  "table-ambiguous-date":
    "Na linha {line}, a data «{text}» pode começar pelo dia ou pelo mês, e nada na tabela permite decidir. Escolha a ordem.",
  "table-mixed-dates":
    "A coluna «{name}» tem datas que começam pelo dia e outras que começam pelo mês, como na linha {line}: «{text}». Escreva-as todas da mesma forma.",
  "table-uneven-columns": "Uma tabela precisa de um nome por coluna e de colunas com o mesmo comprimento.",
  "table-taken-as-thousands": "Os números como «{text}», na linha {line}, foram lidos como milhares: {grouped}.",
  "table-unreadable-cells":
    "Na coluna «{name}», as células que não foi possível ler ficaram vazias ({count}). A primeira está na linha {line}: «{text}».",
  "table-skipped-lines":
    "As linhas que não são dados ficaram de fora ({count}). A primeira é a linha {line}: «{text}».",
  "table-text-columns": "As colunas de texto ficaram de fora: {names}.",
  "table-percentages": {
    pt: "As percentagens da coluna «{name}» foram lidas como frações: 25 % é 1/4.",
    br: "As porcentagens da coluna «{name}» foram lidas como frações: 25 % é 1/4.",
  },
  "table-sorted": "As linhas foram ordenadas por «{name}».",

  "fit-no-data": "Não há observações para ajustar.",
  "fit-unknown-series":
    "«{name}» não é uma variável do modelo, nem uma grandeza auxiliar que varie. Use um destes nomes: {names}.",
  "fit-uneven": "Há {times} instantes, mas {values} valores de {name}.",
  "fit-infinite": "Os dados de {name} têm um valor demasiado grande para ajustar.",
  "fit-before-start":
    "Os dados começam em {first}, antes do início do modelo, em {start}. Faça o modelo começar em {first} ou antes.",
  "fit-fractional-time":
    "Uma recorrência só tem valores em passos inteiros, mas os dados têm um em {time}. Use antes o número da linha, ou escolha um modelo contínuo.",
  "fit-bad-bounds": "O limite inferior de {name} tem de ser menor do que o superior.",
  "fit-too-few-points":
    "Há mais valores livres ({free}) do que observações ({points}). Fixe alguns, ou acrescente dados.",
  "fit-too-large":
    "Um ajuste pode ter no máximo {free} valores livres, e o produto de valores livres por observações não pode passar de {cells}.",
  "fit-no-run":
    "Com estes valores, o modelo não chega à última observação, em {time}. Experimente outros valores, ou outro instante inicial.",
  "fit-late-data":
    "Os dados começam em {first}, muito depois do início do modelo, pelo que os valores iniciais são os de {start}. Para os ter em {first}, ponha aí o início.",
  "fit-not-positive": "Os valores nulos ou negativos não têm logaritmo e ficaram fora do ajuste ({count}).",
  "fit-unsettled":
    "A procura parou quando o erro ainda diminuía. Volte a ajustar a partir destes valores, ou deixe menos valores livres.",
  "fit-on-bound":
    "{name} ficou no seu limite, {bound}. Os dados pediam para ir mais além, e os intervalos não são de confiar.",
  "fit-no-effect":
    "Perto deste ajuste, {name} não tem efeito no que foi observado, por isso os dados nada dizem sobre o seu valor.",
  "fit-only-difference": onlyTheir("a diferença", "{first} − {second}"),
  "fit-only-sum": onlyTheir("a soma", "{first} + {second}"),
  "fit-only-product": onlyTheir("o produto", "{first} × {second}"),
  "fit-only-ratio": onlyTheir("o quociente", "{first}/{second}"),
  "fit-not-separable": {
    pt: "Os dados não permitem separar estes valores: {names}. Outras combinações ajustam-se igualmente bem; fixe pelo menos um.",
    br: "Os dados não permitem separar estes valores: {names}. Outras combinações se ajustam igualmente bem; fixe pelo menos um.",
  },
  "fit-correlated":
    "Os dados mal distinguem {first} de {second} (correlação {correlation}): uma mudança num é compensada pelo outro.",
  "fit-imprecise": "Os dados dizem pouco sobre {names}: o erro-padrão é maior do que o valor.",
  "fit-no-freedom": "Há tantos valores livres como observações, por isso não sobra nada com que avaliar os erros.",
  "estimate-not-positive": {
    pt: "A duração e os números de suscetíveis e de infetados têm de ser maiores do que zero, e nenhuma contagem pode ser negativa.",
    br: "A duração e os números de suscetíveis e de infectados têm de ser maiores do que zero, e nenhuma contagem pode ser negativa.",
  },
  "estimate-too-many-cases": "Não pode haver mais casos novos do que pessoas suscetíveis.",
  "estimate-too-many-recovered": "Não pode haver mais recuperações do que doentes acompanhados.",

  "work-unknown": {
    pt: "Este ficheiro não é um trabalho guardado pelo Lince.",
    br: "Este arquivo não é um trabalho salvo pelo Lince.",
  },
  "work-too-large": "Um trabalho pode ter no máximo 64 MB e 2000 valores.",
  "work-newer": "Este trabalho vem de um Lince mais recente (formato {version}). Abra-o na versão mais recente.",
  "work-damaged": "O trabalho está danificado na linha {line}, por isso não foi aberto.",
  "work-cut-short": "O trabalho está incompleto, por isso não foi aberto.",
  "work-bad-field": "«{name}» não é algo que um trabalho possa conter.",
  "work-dropped": "Não foi possível ler parte do trabalho, que ficou de fora: {parts}.",
} satisfies NoticeTable;
