// One participant's result: the marts' present values, times any own success rate, against the cost.
import { plans } from "./data.js";

/** @type {(offer: Offer, threshold: number) => Appraisal} */
export function appraise(offer, threshold) {
  const { programme, participant, ownCost, ownRate } = offer;
  const cost = ownCost ?? programme.cost ?? NaN;
  const scale = ownRate === null ? 1 : ownRate / (programme.rate ?? NaN);

  /** @type {(outcome: Outcome, isPayer?: boolean) => Case} */
  const against = ({ qalys, saved }, isPayer = programme.isPaidByRegion) => ({
    qalys: scale * qalys,
    netCost: (cost * Number(isPayer)) / (1 + plans.costRate) - scale * (saved ?? NaN),
  });

  const { main } = participant;
  return {
    ...offer,
    cost,
    scale,
    highestPrice: scale * (threshold * main.qalys + (main.saved ?? NaN)) * (1 + plans.costRate),
    main: against(main),
    public: against({ qalys: main.qalys, saved: participant.publicSaved }, true),
    lasting: against(participant.lasting),
    analyses: participant.analyses.map((outcome) => against(outcome)),
    draws: drawn(participant, ownRate === null).map((outcome) => against(outcome)),
  };
}

/**
 * The draws of the run, added up again from their parts: see the macro assembled_draw. An own success rate has no limits.
 * @type {(participant: Participant, variesEffect: boolean) => Outcome[]}
 */
function drawn({ main, shifts }, variesEffect) {
  const varied = shifts.filter(({ isEffect }) => variesEffect || !isEffect);
  return (plans.draws[0] ?? []).map((_, draw) => {
    const effect = { qalys: 0, saved: 0, change: 0 };
    const risks = { qalys: 0, saved: 0, change: 0 };
    for (const shift of varied) {
      const size = Math.max(0, shift.side * plans.draws[shift.parameter][draw]);
      const moved = shift.isEffect ? effect : risks;
      moved.qalys += size * shift.qalys;
      moved.saved += size * (shift.saved ?? 0);
      moved.change += size * shift.change;
    }
    return {
      qalys: main.qalys + effect.qalys + (1 + effect.change) * risks.qalys,
      saved: (main.saved ?? NaN) + effect.saved + (1 + effect.change) * risks.saved,
    };
  });
}
