// Reads numbers as people type them, by the rules of rhs plan. What could be read in two ways is refused.

const PLAIN = /^(\d+[.,]?\d*|[.,]\d+)(e\+?\d{1,2})?$/;
const GROUPED = /^([1-9]\d{0,2}([ .,'’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const LARGEST = 1e15;
/** @type {[number, string][]} */
const MULTIPLES = [
  [1e3, "t|k|tusen|thousand"],
  [1e6, "m|mn|milj|miljon|miljoner|million|millions"],
  [1e9, "md|mdr|mrd|miljard|miljarder|bn|billion"],
];
/** @type {Record<string, string>} */
const CURRENCIES = { kr: "SEK", kronor: "SEK", ":-": "SEK", "€": "EUR", euro: "EUR" };
const CURRENCY = `${Object.keys(CURRENCIES).join("|")}|sek|eur|usd|gbp|nok|dkk|isk|chf`;
const SUM = new RegExp(
  `^(?:(${CURRENCY}) ?)?([-\\d.,][\\d .,'’]*?(?:e\\+?\\d+)?) ?` +
    `(?:(${MULTIPLES.map(([, words]) => words).join("|")})\\.? ?)?(?:(${CURRENCY})\\.?)?` +
    "(?: ?(?:/|per |a |om )(?:år|året|year))?$",
);

/** @param {string} text */
const plain = (text) => text.normalize("NFKC").replace(/[−–]/g, "-").replace(/\s+/g, " ").trim().toLowerCase();

/** @type {(text: string) => number | Fault} */
export function readNumber(text) {
  const bare = plain(text);
  if (/^- ?[\d.,]/.test(bare)) return { key: "fault_negative" };
  if (AMBIGUOUS.test(bare)) return { key: "fault_ambiguous", values: { whole: bare.replace(/[.,]/, "") } };
  const grouped = GROUPED.exec(bare);
  if (!PLAIN.test(bare) && !grouped) return { key: "fault_number" };
  const value = Number(grouped ? `${grouped[1].replace(/\D/g, "")}.${grouped[3] ?? ""}` : bare.replace(",", "."));
  return value > LARGEST ? { key: "fault_large" } : value;
}

/** @type {(text: string) => number | Fault} */
export function readCount(text) {
  const value = readNumber(plain(text).replace(/ ?(st|pers|personer|people)\.?$/, ""));
  return typeof value === "number" && !Number.isInteger(value) ? { key: "fault_whole" } : value;
}

/** @type {(text: string, currency: string | null) => number | Fault} */
export function readSum(text, currency) {
  const [, before, digits, multiple, after] = SUM.exec(plain(text)) ?? [];
  if (!digits || (before && after)) return { key: "fault_sum" };
  const named = before ?? after;
  if (named && (CURRENCIES[named] ?? named.toUpperCase()) !== currency) {
    return { key: "fault_currency", values: { currency: currency ?? "" } };
  }
  const value = readNumber(digits);
  if (typeof value !== "number") return value.key === "fault_number" ? { key: "fault_sum" } : value;
  const amount = value * (MULTIPLES.find(([, words]) => words.split("|").includes(multiple))?.[0] ?? 1);
  if (amount > LARGEST) return { key: "fault_large" };
  return amount > 0 && amount < 0.01 ? { key: "fault_sum" } : Number(amount.toFixed(2));
}

/**
 * A share, typed in per cent. With no sign, 0.5 could be half of everybody.
 * @type {(text: string) => number | Fault}
 */
export function readShare(text) {
  const bare = plain(text);
  const digits = bare.replace(/ ?(%|procent|per ?cent)$/, "");
  const value = readNumber(digits);
  if (typeof value !== "number") return value;
  if (digits === bare && value > 0 && value < 1) return { key: "fault_share", values: { typed: bare } };
  return value > 100 ? { key: "fault_everybody" } : Number((value / 100).toFixed(12));
}

/**
 * Percentage points. A per cent sign could mean a share of today's level.
 * @type {(text: string) => number | Fault}
 */
export function readPoints(text) {
  const bare = plain(text);
  if (/(%|procent|per ?cent)$/.test(bare)) return { key: "fault_points" };
  return readNumber(bare.replace(/ ?(pp|p\.?e\.?|procentenhet(er)?|(percentage )?points?)$/, ""));
}
