// The order of the league table, and which alternatives are beaten.
import { benefit, sortable, verdict } from "./judging.js";

/** @type {(a: Appraisal, b: Appraisal) => number} */
export const byName = (a, b) => (a.programme.name < b.programme.name ? -1 : 1);

/** @type {(a: number, b: number) => number} */
const unlessTied = (a, b) => (Math.abs(a - b) <= 1e-9 * (1 + Math.abs(a)) ? 0 : a - b);

/** Best first, and last those with no known cost. @type {(appraisals: Appraisal[], threshold: number) => Appraisal[]} */
export function ranked(appraisals, threshold) {
  return [...appraisals].sort(
    (a, b) =>
      Number(Number.isNaN(a.main.netCost)) - Number(Number.isNaN(b.main.netCost)) ||
      unlessTied(sortable(a.main), sortable(b.main)) ||
      unlessTied(benefit(b.main, threshold), benefit(a.main, threshold)) ||
      byName(a, b),
  );
}

/**
 * True when one of its alternatives, their comparator, or a mix of two of them gives more for the money.
 * @type {(own: Appraisal, appraisals: Appraisal[]) => boolean}
 */
export function isBeaten({ programme, main }, appraisals) {
  if (!programme.alternatives) return false;
  const rivals = appraisals.filter((other) => other.programme.alternatives === programme.alternatives);
  const steps = [{ qalys: 0, netCost: 0 }, ...rivals.map((other) => other.main)].map((other) => ({
    qalys: main.qalys - other.qalys,
    netCost: main.netCost - other.netCost,
  }));
  /** @param {string} kind */
  const ratios = (kind) => steps.filter((step) => verdict(step) === kind).map((step) => step.netCost / step.qalys);
  return (
    ratios("dominated").length > 0 ||
    Math.max(...ratios("costs_more_gains_health")) > Math.min(...ratios("costs_less_loses_health")) * (1 + 1e-9)
  );
}
