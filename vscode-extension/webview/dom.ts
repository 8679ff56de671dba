import type { Piece } from "../src/reviewModel";

export function part(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) {
    throw new Error(`The page has no ${id}.`);
  }
  return element;
}

/** Strings among the children become text, never markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Code in its colours, with the words marked in which it differs from its copies. */
export function painted(pieces: readonly Piece[]): Node[] {
  return pieces.map(({ text, colour, differs }) =>
    make(differs ? "mark" : "span", { className: colour ?? "" }, text),
  );
}
