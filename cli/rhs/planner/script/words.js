// Sentences and figures in the reader's language, rounded as the reports round them.
import { data, plans } from "./data.js";

const language = () => /** @type {Language} */ (document.documentElement.lang);

/**
 * A text of the wording. Values are put in once, so that braces in them stay text.
 * @type {(key: string, values?: Record<string, string | number>) => string}
 */
export function say(key, values = {}) {
  const texts = data.words[language()];
  const text = (plans.baseYear && texts[`${key}_calendar`]) || texts[key];
  if (text === undefined) throw new Error(`The wording lacks ${key}.`);
  return text.replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
}

/** @param {Said | null} text */
export const said = (text) => text?.[language()] ?? "";

/** @type {Map<string, Intl.NumberFormat>} */
const formats = new Map();

/** @type {(value: number, least?: number, most?: number) => string} */
export function number(value, least = 0, most = least) {
  const key = `${language()} ${least} ${most}`;
  const digits = { minimumFractionDigits: least, maximumFractionDigits: most };
  const format = formats.get(key) ?? new Intl.NumberFormat(language(), { signDisplay: "negative", ...digits });
  formats.set(key, format);
  return format.format(value);
}

/** @param {number} value */
const threeDigits = (value) => Number(value.toPrecision(3));

/** @param {number} value */
export function roughly(value) {
  const size = Number(Math.abs(value).toFixed(3));
  const decimals = size === 0 || size >= 10 ? 0 : size >= 0.1 ? 1 : size >= 0.01 ? 2 : 3;
  return number(size >= 100 ? threeDigits(value) : value, decimals);
}

/** @param {number} fraction */
export const percent = (fraction) => say("percent", { number: number(100 * fraction, 0, 2) });

/** @param {string | null} code */
const currencyName = (code) => (code === "SEK" && language() === "sv" ? "kronor" : (code ?? ""));

/** An amount for a sentence: SEK 658 million. @type {(amount: number, currency?: string | null) => string} */
export function money(amount, currency = plans.currency) {
  if (Number.isNaN(amount)) return say("not_known");
  const rounded = threeDigits(amount);
  const [size, key] =
    Math.abs(rounded) >= 1e9 ? [1e9, "billions"] : Math.abs(rounded) >= 1e6 ? [1e6, "millions"] : [1, "units"];
  const decimals = size === 1 ? 0 : Math.max(0, 3 - String(Math.trunc(Math.abs(rounded / size))).length);
  return say(key, { number: number(rounded / size, decimals), currency: currencyName(currency) }).trim();
}

/** A sum that the reader has typed, with every digit. @param {number} amount */
export const exactMoney = (amount) =>
  say("units", { number: number(amount, 0, 2), currency: currencyName(plans.currency) });

/** An amount for a table, whose heading has the currency. @type {(amount: number, unknown?: string) => string} */
export const moneyCell = (amount, unknown = "not_known") =>
  Number.isNaN(amount) ? say(unknown) : number(threeDigits(amount));

/** No sentence shows a negative figure. It is turned round. @type {(key: string, value: number) => string} */
export const counted = (key, value) =>
  say(value <= -0.0005 ? `${key}_reversed` : key, { number: roughly(Math.abs(value)) });

/** @type {(key: string, value: number, currency?: string | null) => string} */
export const signedMoney = (key, value, currency) =>
  say(value <= -0.5 ? `${key}_reversed` : key, { money: money(Math.abs(value), currency) });

/** @type {(low: string, high: string) => string} */
export const fromTo = (low, high) => (low === high ? low : say("from_to", { low, high }));

/** @param {string[]} parts */
export const listed = (parts) =>
  parts.length > 1
    ? say("listed", { first: parts.slice(0, -1).join(", "), last: parts[parts.length - 1] })
    : parts.join("");

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** A label inside a sentence. One that opens with an abbreviation keeps its capitals. @param {string} text */
export const inside = (text) => (/^.\p{Lu}/u.test(text) ? text : text.charAt(0).toLowerCase() + text.slice(1));

/** @type {(first: number, last: number) => string} */
export const span = (first, last) => say(first === last ? "one_year" : "many_years", { first, last });
