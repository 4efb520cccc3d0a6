// From the texts in the fields to a plan. It refuses what rhs plan would refuse.
import { plans } from "./data.js";
import { readCount, readShare, readSum } from "./numbers.js";
import { number } from "./words.js";

/** @param {URLSearchParams} typed */
export const chosenArea = (typed) => plans.areas.find(({ name }) => name === typed.get("area")) ?? plans.areas[0];

/** @type {(typed: URLSearchParams) => { plan: Plan, faults: Map<string, Fault> }} */
export function readPlan(typed) {
  /** @type {Map<string, Fault>} */
  const faults = new Map();

  /** @type {(name: string, reader: (text: string) => number | Fault, isNeeded?: boolean) => number | null} */
  function field(name, reader, isNeeded = false) {
    const text = typed.get(name)?.trim();
    const value = text ? reader(text) : isNeeded ? { key: "fault_empty" } : null;
    if (value === null || typeof value === "number") return value;
    faults.set(name, value);
    return null;
  }

  /** @param {string} text */
  const sum = (text) => readSum(text, plans.currency);
  const area = chosenArea(typed);
  const base = plans.baseYear ?? 0;
  const firstYear = (field("start", within(base + 1, base + plans.lastYear), true) ?? base + 1) - base;
  const years = field("years", within(1, plans.lastYear - firstYear + 1), true) ?? 1;
  const threshold = field("threshold", sum) ?? plans.threshold ?? NaN;
  if (threshold < 1) faults.set("threshold", { key: "fault_threshold" });

  const offers = plans.programmes.flatMap((programme, index) => {
    const places = field(`people.${programme.name}`, readCount) ?? 0;
    const ownCost = field(`cost.${programme.name}`, sum);
    const ownRate = programme.rate ? field(`rate.${programme.name}`, readShare) : null;
    const participant = area.participants[index];
    if (!participant && places) faults.set(`people.${programme.name}`, { key: "fault_nobody" });
    return participant ? [{ programme, participant, places, ownCost, ownRate }] : [];
  });
  const plan = { area, firstYear, years, threshold, offers, budget: field("budget", sum) };
  // A field that was not understood would give the others false faults.
  return { plan, faults: faults.size ? faults : new Map([...tooMany(plan), ...unweighable(plan)]) };
}

/** @type {(low: number, high: number) => (text: string) => number | Fault} */
const within = (low, high) => (text) => {
  const value = readCount(text);
  const isWithin = typeof value === "number" && value >= low && value <= high;
  return isWithin ? value : { key: "fault_within", values: { low: String(low), high: String(high) } };
};

/**
 * Nobody takes part twice, or in two alternatives. With a budget, alternatives share the largest of their places.
 * @type {(plan: Plan) => [string, Fault][]}
 */
function tooMany({ offers, years, budget }) {
  return offers.flatMap(({ programme, participant, places }) => {
    const rivals = offers.filter(
      (other) => programme.alternatives && other.programme.alternatives === programme.alternatives,
    );
    const together = budget === null ? rivals.reduce((total, other) => total + other.places, 0) : 0;
    /** @type {[string, number, number][]} */
    const limits = [
      ["fault_too_many", places, participant.exposed],
      ["fault_alternatives", together, participant.alternativesExposed],
    ];
    const [key, asked, exposed] = limits.find(([, yearly, most]) => places && yearly * years > most * (1 + 1e-9)) ?? [];
    if (!key || !asked || !exposed) return [];
    return [
      [
        `people.${programme.name}`,
        { key, values: { asked: number(asked * years), exposed: number(Math.floor(exposed)) } },
      ],
    ];
  });
}

/** What a budget cannot choose among. @type {(plan: Plan) => [string, Fault][]} */
function unweighable({ offers, budget }) {
  if (budget === null) return [];
  const candidates = offers.filter(({ places }) => places);
  if (!candidates.length) return [["budget", { key: "fault_no_candidates" }]];
  return candidates.flatMap(({ programme, participant, ownCost }) => {
    if (participant.main.saved === null) return [["budget", { key: "fault_no_savings" }]];
    if (!programme.isPaidByRegion) return [[`people.${programme.name}`, { key: "fault_payer" }]];
    return (ownCost ?? programme.cost) === null ? [[`cost.${programme.name}`, { key: "fault_no_cost" }]] : [];
  });
}
