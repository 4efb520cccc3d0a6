// A plan's answer, as the board reads it. With no participants it is the league table.
import { planCommand } from "./command.js";
import { plans } from "./data.js";
import { bullets, element, figure, keyFigure, paragraph } from "./elements.js";
import { benefit } from "./judging.js";
import { besideRanking, beyondIntervals, caveats, howSure, leftOut, otherPayers, stars, unspent } from "./notes.js";
import { assumed, worth } from "./phrases.js";
import { readPlan } from "./reading.js";
import { boughtTable, budgetTable, leagueTable } from "./tables.js";
import { workOut } from "./totals.js";
import { capitalised, counted, exactMoney, money, said, say, signedMoney, span } from "./words.js";

/** @import { Result } from "./totals.js" */
/**
 * What a view shows. The echoes say how typed sums were read.
 * @typedef {{ source: Source, title: string, summary: string, body: Node[], command: string, echoes?: Record<string, string> }} Answer
 */

/** @type {(typed: URLSearchParams) => Answer | Map<string, Fault>} */
export function planAnswer(typed) {
  const { plan, faults } = readPlan(typed);
  if (faults.size) return faults;
  const result = workOut(plan);
  const place = said(plan.area.label);
  const first = plan.firstYear + (plans.baseYear ?? 0);
  const when = span(first, first + plan.years - 1);
  const kind = !result.offered.length ? "ranking" : plan.budget === null ? "plan" : "budget";
  const question = paragraph([say(`question_${kind}`, { place, when, budget: money(plan.budget ?? 0) })]);
  const sums = [
    ["budget", plan.budget],
    ["threshold", plan.threshold],
    ...plan.offers.map((offer) => [`cost.${offer.programme.name}`, offer.ownCost]),
  ];
  return {
    source: plans,
    title: say(kind === "ranking" ? "title_ranking" : "title_plan", { place }),
    summary: result.bought.length
      ? `${counted("gains_years", result.lifeYears)}, ${worth(result.cases.main, Number.isNaN(result.yearlyCost))}.`
      : say(kind === "ranking" ? "enter_participants" : "buys_nothing"),
    body: [...question, ...(result.bought.length ? purchase(result, when) : ranking(result))],
    command: planCommand(plan, typed.get("title") ?? ""),
    echoes: Object.fromEntries(
      sums.map(([name, sum]) => [
        name,
        typeof sum === "number" && typed.get(String(name))?.trim() ? exactMoney(sum) : "",
      ]),
    ),
  };
}

/** @param {Result} result */
function termsOf({ plan }) {
  const threshold = Number.isNaN(plan.threshold) ? "" : say("threshold_is", { money: money(plan.threshold) });
  return [said(plans.terms), threshold, plan.area.name ? "" : say("all_areas_are")];
}

/** @type {(result: Result, when: string) => Node[]} */
function purchase(result, when) {
  const shown = result.bought.map(({ appraisal }) => appraisal);
  const others = result.league.filter((appraisal) => !shown.includes(appraisal));
  const named = result.offered.map(({ appraisal }) => appraisal);
  return [
    element("ul", { class: "figures", id: "totals" }, ...keyFigures(result, when)),
    element("div", { id: "bought" }, boughtTable(result)),
    ...paragraph(besideRanking(), "essential"),
    ...paragraph([...leftOut(result), otherPayers(result)]),
    ...paragraph([...termsOf(result), shown.some(assumed) ? say("totals_assumed") : "", ...stars(named)], "note"),
    element("div", { id: "by-year" }, budgetTable(result), ...paragraph([say("budget_note")], "note")),
    element("h3", {}, say("brief_sure")),
    ...paragraph([...howSure(result), ...beyondIntervals(shown)]),
    element("h3", {}, say("caveats")),
    bullets(caveats(shown)),
    element(
      "div",
      { id: "league", class: "screen" },
      leagueTable(result),
      ...paragraph(
        [say("league_note"), say("terms_public"), ...beyondIntervals(others).slice(1), ...stars(result.league)],
        "note",
      ),
    ),
  ];
}

/** @type {(result: Result) => Node[]} */
function ranking(result) {
  const { league, offered } = result;
  return [
    ...paragraph(offered.length ? [say("buys_nothing"), ...leftOut(result)] : [], "essential"),
    element("div", { id: "league" }, leagueTable(result)),
    ...paragraph(besideRanking(), "essential"),
    ...paragraph([...termsOf(result), say("league_note"), say("terms_public"), ...stars(league)], "note"),
    element("h3", {}, say("brief_sure")),
    ...paragraph(beyondIntervals(league)),
    element("h3", {}, say("caveats")),
    bullets(caveats(league)),
  ];
}

/** @type {(result: Result, when: string) => Node[]} */
function keyFigures(result, when) {
  const {
    plan,
    bought,
    lifeYears,
    qalys,
    yearlyCost,
    cases: { main },
  } = result;
  const isKnown = !Number.isNaN(main.netCost);
  const net = say("key_net", {
    net: capitalised(signedMoney("account_net", main.netCost)),
    qalys: counted("account_qalys", main.qalys),
  });
  const side = benefit(main, plan.threshold) >= 0 ? "key_within" : "key_above";
  const isRegions = bought.every(({ appraisal }) => appraisal.programme.isPaidByRegion);
  const total =
    plan.years > 1 && !Number.isNaN(yearlyCost) ? say("key_total", { money: money(plan.years * yearlyCost) }) : "";
  return [
    keyFigure(
      say("key_health", { horizon: said(plans.horizon) }),
      figure(counted("gains_years", lifeYears), { lifeYears, undiscountedQalys: qalys }),
      say("key_both", { qalys: counted("gains_qalys", qalys) }),
    ),
    keyFigure(
      say("key_value"),
      figure(capitalised(worth(main, Number.isNaN(yearlyCost))), { ...main }),
      ...(isKnown
        ? [`${net}.`, say(isRegions ? side : "without_others_costs", { threshold: money(plan.threshold) })]
        : []),
    ),
    keyFigure(
      plan.years > 1 ? say("cost_each_year", { when }) : say("cost_in_year", { when }),
      figure(capitalised(money(yearlyCost)), { yearlyCost }),
      plan.budget === null ? total : unspent(result),
    ),
  ];
}
