import { type CSSResultGroup, LitElement, noChange } from "lit";
import { Directive, directive, type ElementPart } from "lit/directive.js";
import { base } from "../styles/base";
import { controls } from "../styles/controls";

/** An element with the shared look in its shadow DOM. Its own `static styles` are added to that. */
export class LinceElement extends LitElement {
  protected static override finalizeStyles(styles?: CSSResultGroup) {
    return LitElement.finalizeStyles([base, controls, styles ?? []]);
  }
}

/** A small control with no shadow DOM of its own, styled by the `LinceElement` that it sits in. */
export class InlineElement extends LitElement {
  protected override createRenderRoot() {
    return this;
  }
}

/** Defines an element, unless another copy of Lince on the page already has. */
export function define(name: `lince-${string}`, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

class Styled extends Directive {
  render(_properties: Record<string, string | number | null>) {
    return noChange;
  }

  override update(part: ElementPart, [properties]: Parameters<this["render"]>) {
    const { style } = part.element as HTMLElement;
    for (const [name, value] of Object.entries(properties)) style.setProperty(name, value === null ? null : `${value}`);
    return noChange;
  }
}

/** `<div ${styled({ "--x": 1 })}>`. The content security policy forbids style attributes, which Lit's styleMap writes. */
export const styled = directive(Styled);
