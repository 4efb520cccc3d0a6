// What the page holds. The models' packages write it, from the marts. A null amount is not known.

type Language = "en" | "sv";
type Said = Record<Language, string>;
type Amount = number | null;

interface Data {
  version: string;
  language: Language | null;
  words: Record<Language, Record<string, string>>;
  plans: Plans;
  targets: Targets | null;
}

/** A built scenario. A name that ends in Word or Pair is quoted for a shell, and a pair ends in =0. */
interface Source {
  scenario: string;
  asWord: string;
  runOptions: string;
  fingerprint: string;
  baseYear: number | null;
  currency: string | null;
  unit: Said;
  notice: Said;
  warnings: Said[];
  caveats: { text: Said; essentialFor: string | null }[];
}

interface Plans extends Source {
  lastYear: number;
  costRate: number;
  healthRate: number;
  threshold: Amount;
  hasBudget: boolean;
  ranksCatalogue: boolean;
  horizon: Said;
  terms: Said;
  programmes: Programme[];
  /** For each uncertain value, where it lies in each draw. */
  draws: number[][];
  /** The area with no name is all of them together. */
  areas: Area[];
}

interface Programme {
  name: string;
  asWord: string;
  asPair: string;
  label: Said;
  riskFactor: string;
  effect: Said;
  comparator: Said | null;
  citation: string | null;
  sourceCaveats: Said | null;
  /** The extra share who succeed. An effect that is an amount has none. */
  rate: number | null;
  hasLimits: boolean;
  hasOwnRate: boolean;
  cost: Amount;
  hasOwnCost: boolean;
  isPaidByRegion: boolean;
  alternatives: string | null;
  assumedEffect: Said | null;
  assumedCost: Said | null;
}

interface Area {
  name: string;
  asWord: string | null;
  label: Said;
  /** One for each programme, or null where nobody could take part. */
  participants: (Participant | null)[];
}

/** Present values: the QALYs, and the region's savings net of care in added years. */
interface Outcome {
  qalys: number;
  saved: Amount;
}

/** Undiscounted, over the whole horizon and in each of the first years. */
interface Flow {
  total: Amount;
  years: Amount[];
}

interface Participant {
  exposed: number;
  alternativesExposed: number;
  main: Outcome;
  lasting: Outcome;
  analyses: Outcome[];
  shifts: (Outcome & { parameter: number; isEffect: boolean; side: number; change: number })[];
  publicSaved: Amount;
  elderCare: Amount;
  lifeYears: number;
  qalys: number;
  diseases: Flow;
  addedYears: Flow;
}

interface Targets extends Source {
  firstYear: number;
  place: Said;
  gaps: Said;
  scalingError: number | null;
  factors: Factor[];
  areas: { name: string; burden: Burden[]; targets: Target[] }[];
}

/** Lowest and highest are the relative changes in years of life over the scenario analyses. */
interface Factor {
  name: string;
  asPair: string;
  label: Said;
  lowest: number | null;
  highest: number | null;
}

interface Burden {
  risk_factor: string;
  deaths: number;
  ill: number;
  cost: Amount;
  former: number;
}

interface Target {
  factor: string;
  points: number;
  largest: number;
  year: number;
  ages: string;
  prevalence: number;
  moved: number;
  horizons: ({ year: number } & Record<string, Amount>)[];
}

// What the reader has asked for, and what follows. From here on, what is not known is NaN.

/** What is wrong with a field: a key of the wording, and the values to fill it with. */
interface Fault {
  key: string;
  values?: Record<string, string>;
}

interface Offer {
  programme: Programme;
  participant: Participant;
  places: number;
  ownCost: number | null;
  ownRate: number | null;
}

interface Plan {
  area: Area;
  /** Counted from the base year. */
  firstYear: number;
  years: number;
  budget: number | null;
  threshold: number;
  offers: Offer[];
}

/** The QALYs and the net cost, as present values, in one analysis or draw. */
interface Case {
  qalys: number;
  netCost: number;
}

interface Cases {
  main: Case;
  public: Case;
  lasting: Case;
  analyses: Case[];
  draws: Case[];
}

/** One participant who takes part in year 1. */
interface Appraisal extends Offer, Cases {
  cost: number;
  /** The own success rate over the catalogue's. */
  scale: number;
  highestPrice: number;
}

interface Purchase {
  appraisal: Appraisal;
  participants: number;
  reason: "not_worth" | "alternative" | "budget" | null;
}
