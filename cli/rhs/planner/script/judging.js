// What a net cost and a gain in health come to, and how sure that is. The limits are those of the SQL.

/** The quadrant of the cost-effectiveness plane, as the macro dominance names it. @param {Case} result */
export function verdict({ qalys, netCost }) {
  if (Number.isNaN(netCost)) return "no_programme_cost";
  if (Math.abs(netCost) < 1e-6 && Math.abs(qalys) < 1e-9) return "no_difference";
  if (netCost < 1e-6 && qalys > -1e-9) return "dominant";
  if (netCost > -1e-6 && qalys < 1e-9) return "dominated";
  return qalys > 0 ? "costs_more_gains_health" : "costs_less_loses_health";
}

/** @type {(result: Case, threshold: number) => number} */
export const benefit = ({ qalys, netCost }, threshold) => threshold * qalys - netCost;

const ENDLESS = 1e250;

/** The cost per QALY from best to worst: 0 where money is saved, and endless where no health is gained. @param {Case} result */
export const sortable = ({ qalys, netCost }) =>
  qalys > 1e-12 || Number.isNaN(netCost) ? Math.max(netCost, 0) / qalys : ENDLESS;

/** @param {number} ratio */
export const isEndless = (ratio) => ratio >= 1e200;

/** The 2.5th and 97.5th percentiles. @param {number[]} values */
function interval(values) {
  const sorted = Float64Array.from(values).sort();
  return [0.025, 0.975].map((share) => {
    const place = share * (sorted.length - 1);
    const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
    return below + (place % 1) * (above - below);
  });
}

/** Draws that all agree are no evidence, and give no interval. @param {Cases} cases @param {number} threshold */
export function ranges({ main, lasting, analyses, draws }, threshold) {
  const qalys = draws.map((draw) => draw.qalys);
  const [least, most] = [
    qalys.reduce((a, b) => Math.min(a, b), Infinity),
    qalys.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  const isDrawn = most - least > Math.max(1e-9 * Math.abs(most), 1e-6);
  const hasCost = !Number.isNaN(main.netCost);
  const ratios = [main, ...analyses].map(sortable);
  return {
    qalys: isDrawn ? interval(qalys) : null,
    interval: isDrawn && hasCost ? interval(draws.map(sortable)) : null,
    chance: isDrawn && hasCost ? draws.filter((draw) => benefit(draw, threshold) >= 0).length / draws.length : null,
    analyses: hasCost && analyses.length ? [Math.min(...ratios), Math.max(...ratios)] : null,
    lasting: hasCost ? sortable(lasting) : null,
  };
}
