// A plan's figures as parts of sentences, worded as its report words them.
import { isEndless, verdict } from "./judging.js";
import { fromTo, inside, listed, money, percent, said, say } from "./words.js";

const MOST_NAMED = 4;

/** @param {Offer} offer */
export const hasOwnRate = ({ programme, ownRate }) => ownRate !== null || programme.hasOwnRate;

/** What is assumed about a programme. An own cost takes the place of an assumed one. @param {Offer} offer */
export function assumed(offer) {
  const { assumedEffect, assumedCost } = offer.programme;
  const parts = [
    hasOwnRate(offer) && say("assumed_own_rate"),
    said(assumedEffect),
    offer.ownCost === null && said(assumedCost),
  ];
  return parts.filter(Boolean).join("; ");
}

/** A star points to a note. @param {Offer} offer */
export const starred = (offer) =>
  said(offer.programme.label) + (assumed(offer) || !offer.programme.isPaidByRegion ? "*" : "");

/** A list that stays short, however large the catalogue is. @param {string[]} parts */
export const some = (parts) =>
  listed(
    parts.length > MOST_NAMED + 1
      ? [...parts.slice(0, MOST_NAMED), say("more", { number: parts.length - MOST_NAMED })]
      : parts,
  );

/** A sentence about some programmes, or nothing if there are none. @type {(key: string, offers: Offer[]) => string} */
export const about = (key, offers) =>
  offers.length ? say(key, { names: some(offers.map((offer) => inside(starred(offer)))) }) : "";

/** The cost per QALY, or what stands in its place. @type {(result: Case, lacksCost: boolean) => string} */
export function worth(result, lacksCost) {
  const lacksSavings = Number.isNaN(result.netCost) && !lacksCost;
  return say(`value_${lacksSavings ? "no_savings" : verdict(result)}`, { money: money(result.netCost / result.qalys) });
}

/** A range of costs per QALY, in which 0 is a saving and an endless one is no health gained. @param {number[]} ends */
export function ratioRange([low, high]) {
  if (isEndless(low) || high === 0) return say(high ? "ratios_endless" : "ratios_saving");
  if (isEndless(high)) return say(low ? "ratios_open" : "ratios_widest", { low: money(low) });
  return low
    ? say("ratios", { ends: fromTo(money(low), money(high)) })
    : say("ratios_from_saving", { high: money(high) });
}

/** Draws cannot show that something is certain. @param {number} probability */
export function chance(probability) {
  if (probability >= 0.995) return say("chance_over", { percent: percent(0.99) });
  return probability < 0.005
    ? say("chance_under", { percent: percent(0.01) })
    : percent(Number(probability.toFixed(2)));
}
