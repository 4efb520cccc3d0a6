// Fills a year's budget, by the method in docs/methods/programmes.md. At a price for each krona, every group fills its
// places in order of value less price times cost. The best mix lies where that just fits the budget.
import { benefit } from "./judging.js";
import { byName } from "./league.js";

/** @type {(appraisals: Appraisal[], plan: Plan) => Purchase[]} */
export function purchases(appraisals, { budget, threshold }) {
  const offered = appraisals.filter(({ places }) => places > 0);
  if (budget === null) return offered.map((appraisal) => ({ appraisal, participants: appraisal.places, reason: null }));

  const values = offered.map(({ main }) => benefit(main, threshold) / threshold);
  const groups = offered.map((own, index) =>
    [...offered.keys()].filter(
      (other) =>
        other === index ||
        (own.programme.alternatives && offered[other].programme.alternatives === own.programme.alternatives),
    ),
  );
  const groupPlaces = groups.map((group) => Math.max(...group.map((index) => offered[index].places)));

  /** @param {number} price */
  function filled(price) {
    const surplus = offered.map(({ cost }, index) => values[index] - price * cost);
    const numbers = offered.map((own, index) => {
      const ahead = groups[index].filter(
        (other) => other !== index && (surplus[index] - surplus[other] || byName(offered[other], own)) < 0,
      );
      const left = ahead.reduce((places, other) => places - offered[other].places, groupPlaces[index]);
      return surplus[index] > 0 ? Math.max(Math.min(own.places, left), 0) : 0;
    });
    return { numbers, spent: numbers.reduce((total, count, index) => total + count * offered[index].cost, 0) };
  }

  // The order changes only where a programme stops being worth its cost, or overtakes an alternative.
  const turning = offered.flatMap(({ cost }, index) => [
    values[index] / cost,
    ...groups[index].map((other) => (values[index] - values[other]) / (cost - offered[other].cost)),
  ]);
  const prices = [...new Set([0, ...turning.filter((price) => price > 0 && price < Infinity)])].sort((a, b) => a - b);
  const trials = prices.map((price, place) =>
    filled(place + 1 < prices.length ? (price + prices[place + 1]) / 2 : 2 * price + 1),
  );
  const place = trials.findIndex(({ spent }) => spent <= budget);
  const [fitting, before] = [trials[place], trials[Math.max(place - 1, 0)]];
  const share = place ? (budget - fitting.spent) / (before.spent - fitting.spent) : 0;
  const chosen = fitting.numbers.map((count, index) => count + share * (before.numbers[index] - count));

  /** @type {(index: number) => Purchase["reason"]} */
  function reason(index) {
    if (chosen[index] >= offered[index].places * (1 - 1e-12)) return null;
    if (values[index] <= 0) return "not_worth";
    const taken = groups[index].reduce((total, other) => total + chosen[other], 0);
    return taken >= groupPlaces[index] * (1 - 1e-12) ? "alternative" : "budget";
  }

  return offered.map((appraisal, index) => ({ appraisal, participants: chosen[index], reason: reason(index) }));
}
