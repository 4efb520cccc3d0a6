// What stands beside a plan's figures: what is left out, how sure they are, and the caveats.
import { plans } from "./data.js";
import { figure } from "./elements.js";
import { benefit, ranges } from "./judging.js";
import { about, assumed, chance, hasOwnRate, ratioRange, some, starred, worth } from "./phrases.js";
import { exactMoney, fromTo, inside, money, number, percent, roughly, said, say, signedMoney } from "./words.js";

/** @import { Result } from "./totals.js" */

/** With a budget, the places that it did not take. With none, those that it would not have. @param {Result} result */
export function leftOut({ plan, offered }) {
  if (plan.budget === null) {
    const dear = offered.map(({ appraisal }) => appraisal).filter(({ main }) => benefit(main, plan.threshold) < 0);
    return [about("above_threshold", dear)];
  }
  const sentences = ["not_worth", "alternative", "budget"].flatMap((cause) => {
    const parts = offered
      .filter(({ reason }) => reason === cause)
      .map(({ appraisal, participants }) =>
        say(participants ? "left_partly" : "left_wholly", {
          name: inside(starred(appraisal)),
          number: number(appraisal.places - participants),
        }),
      );
    return parts.length ? [say(`left_${cause}`, { parts: some(parts) })] : [];
  });
  return sentences.length ? sentences : [say("left_nothing")];
}

/** Longer lives mean more elder care, which is no cost of the region's. @param {Result} result */
export function otherPayers({ cases, elderCare }) {
  if (Number.isNaN(cases.public.netCost)) return "";
  const value = worth(cases.public, false);
  const text = Number.isNaN(elderCare)
    ? say("public_without_elder_care", { value })
    : say("public_with_elder_care", { care: signedMoney("elder_care", elderCare), value });
  return figure(text, { elderCare, publicNetCost: cases.public.netCost });
}

/** @param {Result} result */
export function howSure({ plan, cases }) {
  const { qalys, interval, chance: share, analyses, lasting } = ranges(cases, plan.threshold);
  const sentences = [];
  if (interval && share !== null) {
    const text = say("sure_interval", { ratios: ratioRange(interval), chance: chance(share) });
    sentences.push(figure(text, { lower: interval[0], upper: interval[1], chance: share }));
  } else if (qalys) {
    const text = say("sure_qalys", {
      qalys: say("range_qalys", { amount: fromTo(roughly(qalys[0]), roughly(qalys[1])) }),
    });
    sentences.push(figure(text, { lowerQalys: qalys[0], upperQalys: qalys[1] }));
  }
  if (analyses)
    sentences.push(
      figure(say("sure_analyses", { ratios: ratioRange(analyses) }), { lowest: analyses[0], highest: analyses[1] }),
    );
  if (lasting !== null)
    sentences.push(figure(say("sure_lasting", { ratios: ratioRange([lasting, lasting]) }), { lasting }));
  return sentences;
}

/** What the intervals leave out, with every value that the reader has edited. @param {Appraisal[]} shown */
export function beyondIntervals(shown) {
  if (!plans.draws.length) return [say("sure_no_intervals"), ...edited(shown)];
  const fixed = shown.filter((offer) => !offer.programme.hasLimits && !hasOwnRate(offer));
  return [say("sure_floor"), about("sure_fixed_effect", fixed), ...edited(shown)];
}

/** @param {Appraisal[]} shown */
function edited(shown) {
  /** @type {(key: string, offers: Appraisal[], write: (offer: Appraisal) => string) => string} */
  const values = (key, offers, write) =>
    offers.length
      ? say(key, { values: offers.map((offer) => `${inside(said(offer.programme.label))} ${write(offer)}`).join("; ") })
      : "";
  return [
    values("edited_rates", shown.filter(hasOwnRate), ({ ownRate, programme }) =>
      percent(ownRate ?? programme.rate ?? NaN),
    ),
    values(
      "edited_costs",
      shown.filter(({ ownCost }) => ownCost !== null),
      ({ cost }) => exactMoney(cost),
    ),
  ];
}

/** @param {string | null} subject */
const essential = (subject) =>
  plans.caveats.filter(({ essentialFor }) => essentialFor === subject).map(({ text }) => said(text));

export const besideRanking = () => essential("ranking");

/** The note for each star. @param {Appraisal[]} shown */
export function stars(shown) {
  return shown.flatMap((offer) => {
    const label = said(offer.programme.label);
    return [
      assumed(offer) && say("star_assumed", { label, assumed: assumed(offer) }),
      offer.programme.isPaidByRegion ? "" : say("star_payer", { label }),
    ];
  });
}

/** @param {Appraisal[]} shown */
export function caveats(shown) {
  const priced = shown.filter(({ cost }) => !Number.isNaN(cost));
  const borrowed = priced.filter(({ programme, ownCost }) => ownCost === null && !programme.hasOwnCost);
  return [
    say("caveat_trials"),
    borrowed.length && borrowed.length === priced.length ? say("own_costs_none") : about("own_costs_some", borrowed),
    ...shown.flatMap(({ programme }) => [said(programme.sourceCaveats), ...essential(programme.riskFactor)]),
    ...say("caveats_general").split("\n"),
    ...plans.warnings.map(said),
  ];
}

/** What the report's appendix has. */
export const weakPoints = () => [...essential(null), ...say("model_limits").split("\n")];

/** @param {Result} result */
export function unspent({ plan, yearlyCost }) {
  const left = (plan.budget ?? 0) - yearlyCost;
  return say(Math.round(left) ? "unspent" : "unspent_nothing", { money: money(left), budget: money(plan.budget ?? 0) });
}
