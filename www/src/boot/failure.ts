/** What to say when the page's own script can't run, and so its translations are out of reach. */

const WORDS = {
  notLoaded: {
    en: "Lince could not be loaded. Check the connection and reload the page.",
    pt: "Não foi possível carregar o Lince. Verifique o acesso à rede e recarregue a página.",
  },
  notUnpacked: {
    en: "Lince could not start: this browser is too old, or the file is damaged. Try a recent Firefox, Chrome, Edge or Safari.",
    pt: "O Lince não conseguiu iniciar: este navegador é muito antigo ou a cópia está danificada. Experimente uma versão recente do Firefox, Chrome, Edge ou Safari.",
  },
};

export function showFailure(failure: keyof typeof WORDS): void {
  const lang = /^pt\b/i.test(navigator.language) ? "pt" : "en";
  const message = Object.assign(document.createElement("p"), { lang, textContent: WORDS[failure][lang] });
  message.setAttribute("role", "alert");
  message.style.cssText = "max-width: 36em; margin: 3em auto; padding: 1em; font: 1.1em/1.5 sans-serif";
  document.body.prepend(message);
}
