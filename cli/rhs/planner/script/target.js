// The question of a target: the run's result for one risk factor, scaled to the reduction that is typed.
import { targetCommand } from "./command.js";
import { data } from "./data.js";
import { bullets, element, figure, keyFigure, paragraph, table } from "./elements.js";
import { readPoints } from "./numbers.js";
import { chosenArea } from "./reading.js";
import {
  capitalised,
  counted,
  fromTo,
  inside,
  moneyCell,
  number,
  percent,
  roughly,
  said,
  say,
  signedMoney,
  span,
} from "./words.js";

/** @import { Answer } from "./answer.js" */

const HEALTH = ["life_years_gained", "qalys_gained", "deaths_postponed"];
const MONEY = ["medical_cost_saved", "medical_added_years_cost", "medical_net_saved", "municipal_net_saved"];

/** The risk factors that have a target in some area. */
export const targetFactors = (data.targets?.factors ?? []).filter(({ name }) =>
  data.targets?.areas.some(({ targets }) => targets.some(({ factor }) => factor === name)),
);

/** @type {(typed: URLSearchParams) => Answer | Map<string, Fault>} */
export function targetAnswer(typed) {
  const [source, area] = [data.targets, chosenArea(typed)];
  const factor = targetFactors.find(({ name }) => name === typed.get("factor"));
  const target = source?.areas
    .find(({ name }) => name === area.name)
    ?.targets.find((own) => own.factor === factor?.name);
  if (!source || !factor || !target) return new Map([["factor", { key: "fault_no_target" }]]);
  const points = readPoints(typed.get("points") ?? "");
  if (typeof points !== "number") return new Map([["points", points]]);
  if (points < 0.001 || points > target.largest) {
    return new Map([
      ["points", { key: "fault_fall", values: { most: number(Math.floor(100 * target.largest) / 100, 0, 2) } }],
    ]);
  }

  const [scale, base] = [points / target.points, source.baseYear ?? 0];
  /** @type {(horizon: Target["horizons"][0], measure: string) => number} */
  const scaled = (horizon, measure) => scale * (horizon[measure] ?? NaN);
  const last = target.horizons[target.horizons.length - 1];
  const when = span(base + source.firstYear, base + last.year);
  const [place, named, years] = [said(area.label), said(factor.label), scaled(last, "life_years_gained")];

  /** @param {string} payer */
  function saving(payer) {
    const measure = last[`${payer}_net_saved`] === null ? "cost_saved" : "net_saved";
    const amount = scaled(last, `${payer}_${measure}`);
    const shown = Number.isNaN(amount)
      ? capitalised(say("not_counted"))
      : signedMoney(`key_medical_${measure}`, amount, source?.currency);
    return keyFigure(say(payer === "medical" ? "key_region" : "key_municipalities", { within: when }), shown);
  }

  const asked = {
    named: inside(named),
    place,
    points: number(points, 0, 3),
    year: base + target.year,
    ages: target.ages,
  };
  const today = { share: percent(Number(target.prevalence.toFixed(3))), number: roughly(scale * target.moved) };
  const essential = source.caveats
    .filter(({ essentialFor }) => essentialFor === factor.name)
    .map(({ text }) => said(text));
  const body = [
    ...paragraph([say(points === 1 ? "target_question_one" : "target_question", asked), say("target_today", today)]),
    element(
      "ul",
      { class: "figures" },
      keyFigure(
        say("key_life", { within: when }),
        counted("key_years", years),
        counted("gains_qalys", scaled(last, "qalys_gained")),
      ),
      saving("medical"),
      saving("municipal"),
    ),
    ...paragraph(essential, "essential"),
    element(
      "div",
      { id: "by-horizon" },
      table(
        say("target_table", { unit: said(source.unit), first: base + source.firstYear }),
        [say("target_until"), ...[...HEALTH, ...MONEY].map((name) => say(`column ${name}`))],
        target.horizons.map((horizon) => [
          String(horizon.year),
          figure(
            String(base + horizon.year),
            Object.fromEntries([...HEALTH, ...MONEY].map((name) => [name, scaled(horizon, name)])),
          ),
          ...HEALTH.map((name) => roughly(scaled(horizon, name))),
          ...MONEY.map((name) => moneyCell(scaled(horizon, name), "not_counted")),
        ]),
      ),
    ),
    ...paragraph(
      [say("brief_terms", { unit: said(source.unit) }), said(source.gaps), area.name ? "" : say("all_areas_are")],
      "note",
    ),
    element("h3", {}, say("brief_sure")),
    ...paragraph(targetSureness(source, factor, target, scale)),
    element("h3", {}, say("caveats")),
    bullets([
      say("brief_lasts"),
      say("lead_follows_ages", { children: "" }),
      last.municipal_added_years_cost ? say("elder_care_unsure") : say("brief_no_elder_care"),
      say("target_never_add"),
      ...source.warnings.map(said),
    ]),
  ];
  return {
    source,
    title: say("title_fall", { named, place }),
    summary: `${counted("key_years", years)} ${when}.`,
    body,
    command: targetCommand(source, area, factor, points, base + target.year, typed.get("title") ?? ""),
  };
}

/** @type {(source: Targets, factor: Factor, target: Target, scale: number) => string[]} */
function targetSureness({ scalingError, place }, { lowest, highest }, { points }, scale) {
  /** @param {number} change */
  const signed = (change) => (change >= 0.005 ? "+" : "") + percent(Number(change.toFixed(2)));
  const error =
    scalingError === null ? "" : say("target_error", { error: percent(Math.ceil(1000 * scalingError) / 1000) });
  return [
    say("target_no_interval"),
    lowest === null || highest === null
      ? ""
      : say("target_analyses", { place: said(place), range: fromTo(signed(lowest), signed(highest)) }),
    ...(Math.abs(scale - 1) < 1e-9 ? [] : [say("target_scaled", { points: number(points, 0, 3) }), error]),
  ];
}
