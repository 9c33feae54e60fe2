import type { NoticeTable } from "../message";

export default {
  "search-was-numerical": "Os equilíbrios foram procurados numericamente, por isso pode haver outros.",
  "events-left-out": "Os equilíbrios e o R₀ são os das equações com os valores de partida, sem os eventos.",
} satisfies NoticeTable;
