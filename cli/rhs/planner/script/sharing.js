// Keeps a plan in the page's address, and in a copy of the page.
import { data, plans } from "./data.js";
import { element } from "./elements.js";

// It stands last, so that a link which a mail has cut short is noticed.
const SEAL = "data";
const STAMP = `${data.version}-${plans.fingerprint}`;
const blank = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

/** Every field that the page opens with a value in is named, so that an emptied one stays empty. @param {URLSearchParams} typed */
export function encoded(typed) {
  const kept = [...typed].filter(([name, value]) => value || ["start", "years", "points"].includes(name));
  return new URLSearchParams([...kept, [SEAL, STAMP]]).toString();
}

/** The plan in the address, or else in a saved copy. */
export function storedPlan() {
  const text = location.hash.slice(1) || blank.getAttribute("data-plan") || "";
  const values = new URLSearchParams(text);
  const stamp = values.get(SEAL);
  values.delete(SEAL);
  return { values, isCut: Boolean(text) && stamp === null, isOfOtherData: stamp !== null && stamp !== STAMP };
}

/** @param {URLSearchParams} typed */
export const linkTo = (typed) => new URL(`#${encoded(typed)}`, location.href).href;

/** @param {URLSearchParams} typed */
export function remember(typed) {
  try {
    history.replaceState(null, "", linkTo(typed));
  } catch {
    // A frame on an intranet may forbid it, and so may a browser after many changes in a row.
  }
}

/** Saves the whole planner, which then opens with this plan. @type {(typed: URLSearchParams, name: string) => void} */
export function saveCopy(typed, name) {
  const copy = /** @type {HTMLElement} */ (blank.cloneNode(true));
  copy.setAttribute("data-plan", encoded(typed));
  const href = URL.createObjectURL(new Blob(["<!doctype html>\n", copy.outerHTML], { type: "text/html" }));
  element("a", {
    href,
    download: `${
      name
        .replace(/[^\p{L}\p{N}]+/gu, " ")
        .trim()
        .slice(0, 80) || "plan"
    }.html`,
  }).click();
}
