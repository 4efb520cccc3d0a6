// What the risk factors cause in an area today.
import { data } from "./data.js";
import { figure, paragraph, table } from "./elements.js";
import { moneyCell, roughly, said, say } from "./words.js";

/** @type {(area: Area) => Node[]} */
export function burdenOf(area) {
  const { targets } = data;
  const rows = targets?.areas.find(({ name }) => name === area.name)?.burden;
  if (!targets || !rows?.length) return paragraph([say("no_burden")], "note");
  /** @param {Burden} row */
  const label = (row) => said(targets.factors.find(({ name }) => name === row.risk_factor)?.label ?? null);
  const essential = targets.caveats.filter(({ essentialFor }) => rows.some((row) => row.risk_factor === essentialFor));
  const stopped = rows.filter(({ former, deaths }) => former > 0 && former <= deaths);
  return [
    ...paragraph([said(targets.notice)], "caveat"),
    table(
      say("burden_opening", { place: said(area.label), year: targets.baseYear ?? "" }),
      [
        ...["risk_factor", "attributable_deaths", "attributable_ill"].map((name) => say(`column ${name}`)),
        `${say("column attributable_medical_cost")} (${said(targets.unit)})`,
      ],
      [...rows]
        .sort((a, b) => b.deaths - a.deaths)
        .map((row) => [
          row.risk_factor,
          label(row),
          figure(roughly(row.deaths), { deaths: row.deaths, ill: row.ill, cost: row.cost }),
          roughly(row.ill),
          moneyCell(row.cost ?? NaN, "not_counted"),
        ]),
    ),
    ...paragraph(
      [
        say("burden_note"),
        ...stopped.map((row) => `${label(row)}: ${say("burden_former", { number: roughly(row.former) })}`),
        ...essential.map(({ text }) => said(text)),
      ],
      "note",
    ),
  ];
}
