// Builds the page's parts. Every string becomes a text node, so that none of it is read as markup.

/** @typedef {Node | string} Child */
/** A figure as it is shown, and the exact values behind it. @typedef {{ text: string, values: Record<string, number | null> }} Figure */

/** @type {(tag: string, attributes?: Record<string, string>, ...children: Child[]) => HTMLElement} */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** @param {string} id */
export const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** Each exact value stands in the attribute data-figures, for those who audit the page. @type {(text: string, values: Figure["values"]) => HTMLElement} */
export const figure = (text, values) => element("span", { "data-figures": JSON.stringify(values) }, text);

/** One paragraph of the sentences that are not empty, or nothing. @type {(sentences: Child[], kind?: string) => HTMLElement[]} */
export function paragraph(sentences, kind = "") {
  const spaced = sentences.filter(Boolean).flatMap((sentence) => [sentence, " "]);
  return spaced.length ? [element("p", { class: kind }, ...spaced)] : [];
}

/** What another point says already is said once. @param {string[]} points */
export function bullets(points) {
  const own = [...new Set(points)].filter(
    (point, _, all) => point && !all.some((other) => other !== point && other.includes(point)),
  );
  return element("ul", {}, ...own.map((point) => element("li", {}, point)));
}

/** @type {(label: string, shown: Child, ...details: Child[]) => HTMLElement} */
export const keyFigure = (label, shown, ...details) =>
  element("li", {}, element("span", { class: "label" }, label), element("strong", {}, shown), ...paragraph(details));

/** Each row has a name, and opens with its heading. @type {(caption: string, headings: string[], rows: [string, ...Child[]][]) => HTMLElement} */
export function table(caption, headings, rows) {
  const head = element("tr", {}, ...headings.map((heading) => element("th", { scope: "col" }, heading)));
  const body = rows.map(([name, first, ...cells]) =>
    element(
      "tr",
      { "data-row": name },
      element("th", { scope: "row" }, first),
      ...cells.map((cell, index) => element("td", { "data-heading": headings[index + 1] }, cell)),
    ),
  );
  const whole = element(
    "table",
    {},
    element("caption", {}, caption),
    element("thead", {}, head),
    element("tbody", {}, ...body),
  );
  return element("div", { class: "scrolls", role: "region", tabindex: "0", "aria-label": caption }, whole);
}
