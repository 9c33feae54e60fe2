import { messages } from "../i18n";

export const M = messages({
  home: { en: "Lince: back to the model", pt: "Lince: voltar ao modelo" },
  site: { en: "Site", pt: "Navegação" },
  write: { en: "Write your own", pt: "Escrever um modelo" },
  level: { en: "Level", pt: "Nível" },
  school: { en: "School", pt: "Secundário", br: "Ensino médio" },
  university: { en: "University", pt: "Universidade" },
  options: { en: "Language and colours", pt: "Língua e cores", br: "Idioma e cores" },
  language: { en: "Language", pt: "Língua", br: "Idioma" },
  colours: { en: "Colours", pt: "Cores" },
  system: { en: "Automatic", pt: "Automáticas" },
  light: { en: "Light", pt: "Claras" },
  dark: { en: "Dark", pt: "Escuras" },
  menu: { en: "Menu", pt: "Menu" },
  file: { en: "File", pt: "Ficheiro", br: "Arquivo" },
  open: { en: "Open a file…", pt: "Abrir um ficheiro…", br: "Abrir um arquivo…" },
  saveModel: {
    en: "Save the model's text (.lince)",
    pt: "Guardar o texto do modelo (.lince)",
    br: "Salvar o texto do modelo (.lince)",
  },
  notAModel: {
    en: "“{name}” is not a model: Lince reads models from plain text files of up to 64 kB.",
    pt: "«{name}» não é um modelo: o Lince lê modelos de ficheiros de texto simples até 64 kB.",
    br: "“{name}” não é um modelo: o Lince lê modelos de arquivos de texto simples de até 64 kB.",
  },
  unusable: {
    en: "The link names things that Lince does not have or can't use, and these were left out: {parts}.",
    pt: "A ligação refere coisas que o Lince não tem ou não pode usar, e que ficaram de fora: {parts}.",
    br: "O link menciona coisas que o Lince não tem ou não pode usar, e que ficaram de fora: {parts}.",
  },
});
