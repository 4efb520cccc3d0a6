// The commands that repeat a result with a full run. They hold nothing that the reader typed but numbers.
import { plans } from "./data.js";

/** Three decimals could be read as a group of thousands. @param {number} value */
const spelt = (value) =>
  value
    .toFixed(12)
    .replace(/\.?0+$/, "")
    .replace(/^[1-9]\d{0,2}\.\d{3}$/, "$&0");

/** @type {(pair: string, value: string) => string} */
const paired = (pair, value) => pair.replace(/=0(["']?)$/, `=${value}$1`);

/** A name of plain letters from the title. @type {(title: string, otherwise: string) => string} */
const nameFrom = (title, otherwise) =>
  title
    .normalize("NFD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .match(/[a-z0-9]+/g)
    ?.join("_")
    .slice(0, 40) ?? otherwise;

/** @type {(name: string, make: string, source: Source, area: Area, options: (string | false)[]) => string} */
function commands(name, make, source, area, options) {
  const where = area.asWord ? [`--area ${area.asWord}`] : [];
  const first = [`rhs ${make} ${name} --from ${source.asWord}`, ...where, ...options.filter(Boolean)].join(" ");
  return `${first}\nrhs run ${name}${source.runOptions && ` --vars ${source.runOptions}`}`;
}

/** @type {(plan: Plan, title: string) => string} */
export function planCommand({ area, firstYear, years, budget, threshold, offers }, title) {
  const enrols = offers.some(({ places }) => places);
  const ranksAll = enrols && plans.ranksCatalogue && offers.length === plans.programmes.length;
  return commands(nameFrom(title, "my_plan"), "plan", plans, area, [
    enrols && `--start ${firstYear + (plans.baseYear ?? 0)} --years ${years}`,
    ...offers.flatMap(({ programme: { asWord, asPair }, places, ownCost, ownRate }) => [
      places ? `--programme ${paired(asPair, String(places))}` : !ranksAll && `--programme ${asWord}`,
      ownCost !== null && `--cost ${paired(asPair, String(ownCost))}`,
      ownRate !== null && `--success-rate ${paired(asPair, ownRate === 1 ? "100%" : spelt(ownRate))}`,
    ]),
    ranksAll && "--rank-all",
    budget === null ? plans.hasBudget && "--budget none" : `--budget ${budget}`,
    !Number.isNaN(threshold) && `--threshold ${threshold}`,
  ]);
}

/** @type {(source: Targets, area: Area, factor: Factor, points: number, year: number, title: string) => string} */
export function targetCommand(source, area, factor, points, year, title) {
  const reduce = `--reduce ${paired(factor.asPair, `${spelt(points)}pp`)} --only --by-year ${year}`;
  return commands(nameFrom(title, "my_target"), "new", source, area, [reduce]);
}
