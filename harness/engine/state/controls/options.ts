// A select's options, and how it shows them.

export const optionsOf = (select: HTMLSelectElement): HTMLOptionElement[] => [...select.querySelectorAll("option")];

export const labelOf = (option: HTMLOptionElement): string =>
  (option.getAttribute("label") || option.textContent).replace(/[ \t\n\r\f]+/g, " ").trim();

export const rowsOf = (select: Element): number =>
  Number.parseInt(select.getAttribute("size") ?? "", 10) || (select.hasAttribute("multiple") ? 4 : 1);

export const isListBox = (select: Element): boolean =>
  select.localName === "select" && (select.hasAttribute("multiple") || rowsOf(select) > 1);

export function selectAround(element: Element): HTMLSelectElement | null {
  let node: Element | null = element;
  while (node && node.localName !== "select") node = node.parentElement;
  return node as HTMLSelectElement | null;
}
