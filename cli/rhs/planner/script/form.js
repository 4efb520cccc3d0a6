// The fields. They hold the whole plan, as text, and say what is wrong with it.
import { plans } from "./data.js";
import { element, part } from "./elements.js";
import { targetFactors } from "./target.js";
import { number, percent, said, say } from "./words.js";

export const form = /** @type {HTMLFormElement} */ (part("form"));

const controls = () => /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll("[name]")]);

/** @param {string} name */
const control = (name) => /** @type {HTMLInputElement & HTMLSelectElement} */ (form.elements.namedItem(name));

export const typedValues = () => new URLSearchParams(/** @type {string[][]} */ ([...new FormData(form)]));

/** Adds the fields that depend on the data. Their words are set by labelFields. */
export function addFields() {
  control("area").append(...plans.areas.map(({ name }) => new Option(name, name)));
  control("factor").append(...targetFactors.map(({ name }) => new Option(name, name)));
  part("programmes").append(
    ...plans.programmes.map(({ name, rate }, index) => {
      const fields = ["people", "cost", ...(rate ? ["rate"] : [])].map((kind) =>
        element(
          "label",
          {},
          element("span", { "data-text": `field_${kind}` }),
          element("input", { name: `${kind}.${name}`, inputmode: kind === "people" ? "numeric" : "text" }),
        ),
      );
      return element(
        "fieldset",
        { id: `programme-${index}` },
        element("legend"),
        element("p", { class: "note" }),
        ...fields,
      );
    }),
  );
  controls().forEach((field, index) => {
    if (field.type === "radio") return;
    const message = element("p", { id: `message-${index}`, class: "message" });
    field.setAttribute("aria-describedby", `${message.id} ${field.getAttribute("aria-describedby") ?? ""}`.trim());
    field.closest("label")?.after(message);
  });
  const base = plans.baseYear ?? 0;
  const nextYear = plans.baseYear ? new Date().getFullYear() + 1 : 1;
  control("start").defaultValue = String(Math.min(Math.max(nextYear, base + 1), base + plans.lastYear));
}

/** A grey figure is an example too, and 2,080 would be refused as ambiguous. @param {number} sum */
const asTyped = (sum) => number(sum).replaceAll(",", " ");

export function labelFields() {
  for (const labelled of document.querySelectorAll("[data-text]"))
    labelled.textContent = say(labelled.getAttribute("data-text") ?? "");
  for (const [index, { name, label }] of plans.areas.entries())
    control("area").options[index].text = name || said(label);
  for (const [index, { label }] of targetFactors.entries()) control("factor").options[index].text = said(label);
  control("threshold").placeholder = plans.threshold === null ? "" : asTyped(plans.threshold);
  part("programmes-note").textContent = say("programmes_note", { unit: said(plans.unit) });
  plans.programmes.forEach(({ name, label, effect, comparator, cost, rate }, index) => {
    const [legend, note] = part(`programme-${index}`).children;
    legend.textContent = said(label);
    note.textContent = say(comparator ? "effect_against" : "effect_is", {
      effect: said(effect),
      comparator: said(comparator),
    });
    control(`cost.${name}`).placeholder = cost === null ? say("not_known") : asTyped(cost);
    if (rate) control(`rate.${name}`).placeholder = percent(rate);
  });
}

/** Puts a plan into the fields, and returns the entries that fit none. @param {URLSearchParams} values */
export function fill(values) {
  form.reset();
  const names = new Set(controls().map(({ name }) => name));
  return [...values].filter(([name, value]) => {
    if (!names.has(name) || values.getAll(name).length > 1) return true;
    const before = control(name).value;
    control(name).value = value;
    if (control(name).value === value) return false;
    control(name).value = before;
    return true;
  });
}

/** @type {(faults: Map<string, Fault>, echoes: Record<string, string>) => void} */
export function mark(faults, echoes) {
  controls().forEach((field, index) => {
    if (field.type === "radio") return;
    const [fault, message] = [faults.get(field.name), part(`message-${index}`)];
    field.setAttribute("aria-invalid", String(Boolean(fault)));
    message.className = fault ? "message fault" : "message";
    // A sum of plain digits needs no echo.
    const echo = /\D/.test(field.value.replace(/\s/g, "")) && echoes[field.name];
    message.textContent = fault ? say(fault.key, fault.values) : echo ? `= ${echo}` : "";
  });
}

/** A field as a list of faults names it. @param {string} name */
export function fieldName(name) {
  const field = control(name);
  const programme = field.closest("#programmes fieldset")?.querySelector("legend")?.textContent;
  return [programme, field.closest("label")?.querySelector("span")?.textContent].filter(Boolean).join(", ");
}

/** @param {string} name */
export const goTo = (name) => control(name).focus();
