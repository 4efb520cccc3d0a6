// The whole plan: each participant's results times their number. A later year's intake has the same results, later.
import { purchases } from "./budget.js";
import { plans } from "./data.js";
import { ranked } from "./league.js";
import { appraise } from "./participant.js";

const LEAST_YEARS_SHOWN = 5;

/** @typedef {ReturnType<typeof workOut>} Result */

/** @param {Plan} plan */
export function workOut(plan) {
  const league = ranked(
    plan.offers.map((offer) => appraise(offer, plan.threshold)),
    plan.threshold,
  );
  const offered = purchases(league, plan);
  const bought = offered.filter(({ participants }) => participants > 0);
  const intakes = Array.from({ length: plan.years }, (_, later) => plan.firstYear + later);

  /** Over one year's participants. @param {(appraisal: Appraisal) => number} each */
  const summed = (each) =>
    bought.reduce((total, { appraisal, participants }) => total + participants * each(appraisal), 0);
  /** @param {(participant: Participant) => Amount} each */
  const gained = (each) => summed(({ participant, scale }) => scale * (each(participant) ?? NaN));
  const [forHealth, forCosts] = [plans.healthRate, plans.costRate].map((rate) =>
    intakes.reduce((total, year) => total + (1 + rate) ** (1 - year), 0),
  );
  /** @type {(pick: (appraisal: Appraisal) => Case) => Case} */
  const whole = (pick) => ({
    qalys: forHealth * summed((appraisal) => pick(appraisal).qalys),
    netCost: forCosts * summed((appraisal) => pick(appraisal).netCost),
  });

  /** @type {(flow: "diseases" | "addedYears", year: number) => number} */
  const inYear = (flow, year) =>
    intakes.reduce(
      (total, intake) => total + gained(({ [flow]: { total: known, years } }) => known && (years[year - intake] ?? 0)),
      0,
    );
  const yearlyCost = summed(({ cost }) => cost);
  const years = Array.from({ length: Math.max(plan.years, LEAST_YEARS_SHOWN) }, (_, later) => ({
    year: plan.firstYear + later,
    participants: later < plan.years ? summed(() => 1) : 0,
    cost: later < plan.years ? yearlyCost : 0,
    diseases: inYear("diseases", plan.firstYear + later),
    addedYears: inYear("addedYears", plan.firstYear + later),
  }));

  return {
    plan,
    league,
    offered,
    bought,
    yearlyCost,
    years,
    lifeYears: plan.years * gained(({ lifeYears }) => lifeYears),
    qalys: plan.years * gained(({ qalys }) => qalys),
    diseases: plan.years * gained(({ diseases }) => diseases.total),
    addedYears: plan.years * gained(({ addedYears }) => addedYears.total),
    elderCare: forCosts * gained(({ elderCare }) => elderCare),
    /** @type {Cases} */
    cases: {
      main: whole(({ main }) => main),
      public: whole((appraisal) => appraisal.public),
      lasting: whole(({ lasting }) => lasting),
      analyses: (league[0]?.analyses ?? []).map((_, index) => whole(({ analyses }) => analyses[index])),
      draws: (plans.draws[0] ?? []).map((_, index) => whole(({ draws }) => draws[index])),
    },
  };
}
