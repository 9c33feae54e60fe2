/** The attributes of `<lince-model>` → a link's fragment, which the engine then checks as it does any link. */

const PLAIN = ["model", "preset", "view", "start", "end", "method", "step", "level"];

export const ATTRIBUTES = [...PLAIN, "theme", "sliders", "params", "settings", "link"];

const field = (key: string, value: string) => `${encodeURIComponent(key)}=${encodeURIComponent(value)}`;

/** `a = 1; b = 2`. An item with no `=` is passed on, to be reported with the rest of what could not be used. */
function pairs(text: string | null, prefix: string): string[] {
  const items = (text ?? "").split(";").filter((item) => item.trim());
  return items.map((item) => {
    const [key = "", ...value] = item.split("=").map((part) => part.trim());
    return field(prefix + key, value.join("="));
  });
}

export function fragmentOf(element: Element): string {
  const attribute = (name: string) => element.getAttribute(name)?.trim() ?? null;
  const text = (element.querySelector("script") ?? element).textContent?.trim();
  const [theme, sliders] = [attribute("theme"), attribute("sliders")];
  const plain = PLAIN.flatMap((name) => (attribute(name) ? [field(name, attribute(name) ?? "")] : []));
  return [
    attribute("link")?.replace(/^[^#]*#/, ""),
    ...plain,
    text && field("text", `${text}\n`),
    theme && theme !== "auto" && field("theme", theme),
    sliders !== null && field("sliders", sliders.split(/[\s,;]+/).join()),
    ...pairs(attribute("params"), "p."),
    ...pairs(attribute("settings"), `${attribute("view") || "time"}.`),
  ]
    .filter(Boolean)
    .join("&");
}
