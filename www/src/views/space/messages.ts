import { messages } from "../../i18n";

export const M = messages({
  diffusion: { en: "diffusion", pt: "difusão", school: { en: "how much they wander", pt: "quanto se dispersam" } },
  patch: { en: "share of the line occupied at first", pt: "fração da linha ocupada no início" },
  length: { en: "length of the line", pt: "comprimento da linha" },
  duration: { en: "duration", pt: "duração" },
  noFlux: { en: "Nobody enters or leaves at the ends.", pt: "Ninguém entra nem sai pelas extremidades." },
  longer: {
    en: "Here it runs to {end}; the duration is under More settings.",
    pt: "Aqui, a simulação vai até {end}; a duração muda-se em Mais opções.",
    br: "Aqui, a simulação vai até {end}; a duração fica em Mais opções.",
  },
  generations: {
    en: "Each step, the recurrence acts in every place, and then all wander.",
    pt: "Em cada passo, a recorrência atua em cada lugar e depois todos se dispersam.",
  },
  position: { en: "x, position", pt: "x, posição" },
  profile: { en: "Profile", pt: "Perfil" },
  history: { en: "Space and time", pt: "Espaço e tempo" },
  now: { en: "now", pt: "agora" },
  earlier: { en: "earlier", pt: "antes" },
  start: { en: "at first", pt: "no início" },
  threshold: { en: "threshold", pt: "limiar" },
  front: { en: "front", pt: "frente" },
  theory: { en: "theory", pt: "teoria" },
  measured: { en: "Measured speed", pt: "Velocidade medida" },
  predicted: { en: "Theory", pt: "Teoria" },
  difference: { en: "Difference", pt: "Diferença" },
  advances: {
    en: "The population invades as a front, advancing {speed} per unit of time.",
    pt: "A população invade o espaço como uma frente, que avança {speed} por unidade de tempo.",
  },
  retreats: {
    en: "The front retreats {speed} per unit of time: the population loses ground.",
    pt: "A frente recua {speed} por unidade de tempo: a população perde terreno.",
  },
  stands: { en: "The front all but stands still.", pt: "A frente fica praticamente parada." },
  diesOut: {
    en: "The population dies out along the whole line.",
    pt: "A população extingue-se em toda a linha.",
    br: "A população se extingue em toda a linha.",
  },
  tooFew: {
    en: "It needs a wide enough patch above the threshold, {threshold}, to take hold.",
    pt: "Para se instalar, precisa de uma mancha suficientemente larga acima do limiar, {threshold}.",
  },
  everywhere: {
    en: "In this model even empty places change by themselves, so there is no front to follow.",
    pt: "Neste modelo, até os lugares vazios mudam por si, por isso não há uma frente para seguir.",
  },
  spreads: {
    en: "The population spreads along the line, but no front's speed could be measured in this run.",
    pt: "A população espalha-se pela linha, mas nesta simulação não foi possível medir a velocidade de uma frente.",
    br: "A população se espalha pela linha, mas nesta simulação não foi possível medir a velocidade de uma frente.",
  },
  still: { en: "With no diffusion, each place keeps to itself.", pt: "Sem difusão, cada lugar evolui sozinho." },
  empty: {
    en: "Nobody lives on the line at first, so nothing spreads.",
    pt: "No início não há ninguém na linha, por isso nada se espalha.",
  },
  stopped: {
    en: "The run stops early; the message above says why.",
    pt: "A simulação termina antes do tempo; a mensagem acima diz porquê.",
    br: "A simulação termina antes do tempo; a mensagem acima diz por quê.",
  },
  pulled: {
    en: "Theory says that it tends to {speed}, slowly and from below.",
    pt: "Segundo a teoria, a velocidade tende para {speed}, devagar e por valores inferiores.",
    br: "Segundo a teoria, a velocidade tende a {speed}, devagar e por valores inferiores.",
    school: {
      en: "In the long run it tends to {speed}. Four times the wandering only doubles it.",
      pt: "A longo prazo, a velocidade tende para {speed}. Com o quádruplo da dispersão, apenas duplica.",
      br: "A longo prazo, a velocidade tende a {speed}. Com o quádruplo da dispersão, apenas dobra.",
    },
  },
  settled: {
    en: "Theory gives a settled front the velocity {speed}.",
    pt: "A teoria dá a uma frente já formada a velocidade {speed}.",
  },
  noTheory: {
    en: "Lince knows no formula for this model's speed, which need not be constant.",
    pt: "O Lince não conhece uma fórmula para a velocidade neste modelo, que pode não ser constante.",
  },
  pulledRate: {
    en: "r = {rate} is the growth rate per head of a rare population.",
    pt: "r = {rate} é a taxa de crescimento por indivíduo de uma população rara.",
  },
  cubicRate: {
    en: "With u as a fraction of the capacity, the growth is ρu(1 − u)(u − θ), where ρ = {rate}.",
    pt: "Com u em fração da capacidade, o crescimento é ρu(1 − u)(u − θ), com ρ = {rate}.",
  },
});
