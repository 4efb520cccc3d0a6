// A plan's tables: what it buys, its budget by year, and the league table.
import { plans } from "./data.js";
import { figure, table } from "./elements.js";
import { isEndless, ranges, verdict } from "./judging.js";
import { isBeaten } from "./league.js";
import { chance, hasOwnRate, starred } from "./phrases.js";
import { moneyCell, number, roughly, said, say } from "./words.js";

/** @import { Result } from "./totals.js" */

/** @param {string} names */
const headings = (names) => names.split(" ").map((name) => say(`column ${name}`));

/** @param {string} key */
const withUnit = (key) => `${say(key)} (${said(plans.unit)})`;

/** @type {(result: Case, cost: number) => string} */
function ratioCell(result, cost) {
  const kind = Number.isNaN(result.netCost) && !Number.isNaN(cost) ? "no_savings" : verdict(result);
  return kind === "costs_more_gains_health" ? moneyCell(result.netCost / result.qalys) : say(`value remark ${kind}`);
}

/** An effect with no limits would make a programme seem sure. @param {Appraisal} appraisal @param {number} threshold */
function sureCells(appraisal, threshold) {
  const { interval, chance: share } = ranges(appraisal, threshold);
  if (!interval || share === null) return [Number.isNaN(appraisal.main.netCost) ? "" : say("no_interval"), ""];
  const exact = { lower: interval[0], upper: interval[1], chance: share };
  if (hasOwnRate(appraisal) || !appraisal.programme.hasLimits)
    return [figure(say("no_interval"), exact), say("not_known")];
  const [low, high] = interval.map((end) =>
    isEndless(end) ? say("end_endless") : end ? moneyCell(end) : say("end_saving"),
  );
  return [figure(low === high ? low : `${low} – ${high}`, exact), chance(share)];
}

/** @param {Result} result */
export function boughtTable({ plan, bought }) {
  const columns = "yearly_participants yearly_cost shown_years shown_ratio";
  return table(
    withUnit(plan.budget === null ? "column planned" : "what_to_buy"),
    [...headings(`programme ${columns}`), say("series_interval"), ...headings("shown_chance")],
    bought.map(({ appraisal, participants }) => [
      appraisal.programme.name,
      starred(appraisal),
      figure(number(participants), { participants }),
      moneyCell(participants * appraisal.cost),
      roughly(plan.years * participants * appraisal.scale * appraisal.participant.lifeYears),
      ratioCell(appraisal.main, appraisal.cost),
      ...sureCells(appraisal, plan.threshold),
    ]),
  );
}

/** @param {Result} result */
export function budgetTable(result) {
  /** @type {(name: string, label: string, amounts: Omit<Result["years"][0], "year">) => [string, ...(Node | string)[]]} */
  const row = (name, label, { participants, cost, diseases, addedYears }) => [
    name,
    figure(label, { participants, cost, diseases, addedYears }),
    number(participants),
    moneyCell(cost),
    moneyCell(diseases, "not_counted"),
    moneyCell(addedYears, "not_counted"),
  ];
  /** @param {"participants" | "cost" | "diseases" | "addedYears"} name */
  const shown = (name) => result.years.reduce((total, year) => total + year[name], 0);
  const { diseases, addedYears } = result;
  return table(
    withUnit("budget_by_year"),
    headings("year participants programme_cost disease_cost_saved added_years_cost"),
    [
      ...result.years.map((year) => row(String(year.year), String(year.year + (plans.baseYear ?? 0)), year)),
      row("later", say("later_years"), {
        participants: 0,
        cost: 0,
        diseases: diseases - shown("diseases"),
        addedYears: addedYears - shown("addedYears"),
      }),
      row("total", say("all_years"), {
        participants: shown("participants"),
        cost: shown("cost"),
        diseases,
        addedYears,
      }),
    ],
  );
}

/** @param {Result} result */
export function leagueTable({ plan, league }) {
  return table(
    withUnit("league"),
    [
      ...headings("programme cost_per_participant shown_ratio"),
      say("series_interval"),
      ...headings("shown_chance shown_price shown_public"),
    ],
    league.map((appraisal, place) => {
      const { cost, main, highestPrice } = appraisal;
      const isRanked = !Number.isNaN(main.netCost);
      const beaten = isRanked && isBeaten(appraisal, league) ? ` (${say("value remark beaten")})` : "";
      return [
        appraisal.programme.name,
        `${isRanked ? `${place + 1}. ` : ""}${starred(appraisal)}${beaten}`,
        moneyCell(cost),
        figure(ratioCell(main, cost), { ...main, highestPrice, publicNetCost: appraisal.public.netCost }),
        ...sureCells(appraisal, plan.threshold),
        highestPrice <= 0 ? say("no_price") : moneyCell(highestPrice),
        isRanked ? ratioCell(appraisal.public, cost) : "",
      ];
    }),
  );
}
