"""Views of uncertainty, and of whether a programme pays."""

from rhs.report.views.impact import IN_ORDER, SUMS
from rhs.report.views.view import View

IN_SCENARIO = "where scenario_id = $scenario"
UNIT = "currency, price_year"
INTERVAL = f"measure, base_result, mean, lower_95, upper_95, {UNIT}"
SWING = (
    f"measure, parameter, lower_value, upper_value, result_at_lower, result_at_upper, swing, {UNIT}"
)
NEEDS_DRAWS = "Run it with --draws 1000."
NEEDS_ONE_WAY = "Run it with --one-way if it has intervals, or with --one-way-range 0.2."
PAYER_ORDER = "payer = 'all', payer"


def varied(model: str) -> View:
    return View(
        "varied_parameters",
        f"""
        select parameter_table, count(*) filter (where is_drawn) as drawn_parameters,
            coalesce(sum(value_count) filter (where is_drawn), 0) as drawn_values,
            coalesce(sum(value_count) filter (where is_in_one_way), 0) as one_way_values,
            coalesce(sum(value_count) filter (where not is_drawn and not is_in_one_way), 0) as fixed_values,
            string_agg(distinct source_id, ', ' order by source_id)
                filter (where is_drawn or is_in_one_way) as interval_source
        from marts.fct_{model}_varied_parameters {IN_SCENARIO}
        group by parameter_table order by parameter_table
        """,
        ["varied_note"],
        in_headline=True,
        how_to_get=NEEDS_DRAWS,
    )


def interval_list(model: str) -> View:
    return View(
        "parameter_intervals",
        f"""
        select parameter, distribution, scale, lower_limit, upper_limit, value_count,
            source_id as interval_source
        from marts.fct_{model}_varied_parameters {IN_SCENARIO} and (is_drawn or is_in_one_way)
        order by parameter
        """,
        how_to_get="It has no intervals, or was run without --draws and --one-way.",
    )


def _impact_intervals(breakdown: str) -> View:
    is_total = breakdown == "total"
    return View(
        "intervals",
        f"""
        select risk_factor, {"" if is_total else f"member as {breakdown},"} horizon_year, {INTERVAL}
        from marts.fct_impact_intervals {IN_ORDER} {IN_SCENARIO} and breakdown = '{breakdown}'
            {"and horizon_year = $late" if is_total else ""}
        order by sort_order, risk_factor, member, measure
        """,
        ["present_values_note" if is_total else "undiscounted_note"],
        has_present_values=is_total,
        how_to_get=NEEDS_DRAWS,
    )


IMPACT = {
    "joint": View(
        "impact_joint",
        f"""
        select min(year) as first_year, max(year) as horizon_year, {SUMS}, {UNIT}
        from marts.fct_impact_joint {IN_SCENARIO} and year <= $late group by {UNIT}
        """,
        ["impact_joint_note"],
        in_headline=True,
        how_to_get="Run it with --combine-risk-factors.",
    ),
    "return": View(
        "impact_returns",
        f"""
        select risk_factor, payer, discounted_programme_cost, discounted_cost_saved, net_present_value,
            return_per_unit, break_even_year, discounted_qalys, icer, {UNIT}
        from marts.fct_impact_returns {IN_ORDER} {IN_SCENARIO}
            and (payer = 'all' or discounted_programme_cost is not null or not exists (
                select 1 from marts.fct_impact_returns {IN_SCENARIO} and discounted_programme_cost > 0
            ))
        order by sort_order, risk_factor, {PAYER_ORDER}
        """,
        ["impact_returns_note"],
        in_headline=True,
        how_to_get="Add its programme to programme_costs.csv, or give it a discount rate.",
        has_present_values=True,
    ),
    "cash_flow": View(
        "impact_cash_flows",
        f"""
        select risk_factor, year, sum(discounted_programme_cost) as discounted_programme_cost,
            sum(discounted_cost_saved) as discounted_cost_saved,
            sum(sum(discounted_cost_saved - discounted_programme_cost))
                over (partition by risk_factor order by year) as balance, {UNIT}
        from marts.fct_impact_cash_flows {IN_ORDER} {IN_SCENARIO}
        group by risk_factor, year, {UNIT}
        qualify sum(sum(programme_cost)) over (partition by risk_factor) > 0
        order by min(sort_order), risk_factor, year
        """,
        how_to_get="Add its programme to programme_costs.csv.",
        has_present_values=True,
    ),
    "payer_cash_flow": View(
        "impact_payer_cash_flows",
        f"""
        select risk_factor, payer, year, discounted_programme_cost, discounted_cost_saved,
            sum(discounted_cost_saved - discounted_programme_cost)
                over (partition by risk_factor, payer order by year) as balance, {UNIT}
        from marts.fct_impact_cash_flows {IN_ORDER} {IN_SCENARIO}
        qualify sum(programme_cost) over (partition by risk_factor, payer) > 0
        order by sort_order, risk_factor, payer, year
        """,
        how_to_get="Add its programme to programme_costs.csv.",
        has_present_values=True,
    ),
    "break_even": View(
        "impact_break_even",
        f"""
        select risk_factor, payer, budget, saved_per_point, required_fall, largest_fall, is_reachable,
            {UNIT}, target_fall, target_year
        from marts.fct_impact_break_even {IN_ORDER} {IN_SCENARIO}
        order by sort_order, risk_factor, {PAYER_ORDER}
        """,
        ["impact_break_even_note"],
        in_headline=True,
        how_to_get="It needs a target that moves prevalence. Run it with --budget SUM.",
        has_present_values=True,
    ),
    "return_interval": View(
        "impact_return_intervals",
        f"""
        select risk_factor, if(member = 'total', 'all', member) as payer, {INTERVAL}, probability_pays
        from marts.fct_impact_intervals {IN_ORDER} {IN_SCENARIO} and probability_pays is not null
        order by sort_order, risk_factor, member = 'total', member, measure
        """,
        ["impact_return_intervals_note"],
        in_headline=True,
        how_to_get=f"It needs a programme with a cost. {NEEDS_DRAWS}",
        has_present_values=True,
    ),
    "main_intervals": View(
        "intervals",
        _impact_intervals("total").query.replace(
            "order by",
            "and measure in ('cases_avoided', 'total_cost_saved', 'qalys_gained') order by",
        ),
        ["undiscounted_note"],
        in_headline=True,
        is_excerpt=True,
    ),
    "interval": _impact_intervals("total"),
    "disease_interval": _impact_intervals("disease"),
    "area_interval": _impact_intervals("area"),
    "largest_swings": View(
        "largest_swings",
        f"""
        select risk_factor, {SWING} from marts.fct_impact_tornado {IN_ORDER} {IN_SCENARIO}
            and measure = 'total_cost_saved' and swing_rank <= 3
        order by sort_order, risk_factor, swing_rank
        """,
        ["undiscounted_note"],
        in_headline=True,
        is_excerpt=True,
    ),
    "tornado": View(
        "tornado",
        f"""
        select risk_factor, swing_rank, {SWING}, base_result, payer
        from marts.fct_impact_tornado {IN_ORDER} {IN_SCENARIO}
        order by sort_order, risk_factor, measure, {PAYER_ORDER}, swing_rank
        """,
        ["present_values_note"],
        how_to_get=NEEDS_ONE_WAY,
        has_present_values=True,
    ),
    "varied": varied("impact"),
    "parameter": interval_list("impact"),
}

METABOLIC = {
    "interval": View(
        "intervals",
        f"""
        select arm, unit, {INTERVAL}, probability_pays
        from marts.fct_metabolic_intervals {IN_SCENARIO}
        order by unit, arm = 'difference', arm, measure
        """,
        in_headline=True,
        how_to_get=NEEDS_DRAWS,
        has_present_values=True,
    ),
    "at_threshold": View(
        "metabolic_acceptability",
        f"""
        select threshold, probability_cost_effective, value_of_information, {UNIT}
        from marts.fct_metabolic_acceptability {IN_SCENARIO} and is_chosen
        """,
        in_headline=True,
        is_excerpt=True,
        has_present_values=True,
    ),
    "acceptability": View(
        "metabolic_acceptability",
        f"""
        select threshold, probability_cost_effective, net_monetary_benefit, value_of_information, {UNIT}
        from marts.fct_metabolic_acceptability {IN_SCENARIO} order by threshold
        """,
        how_to_get=f"It needs a programme with a cost. {NEEDS_DRAWS}",
        has_present_values=True,
    ),
    "plane": View(
        "metabolic_plane",
        f"""
        select draw, qalys_gained as qalys_gained_each, incremental_cost, {UNIT}
        from marts.fct_metabolic_plane {IN_SCENARIO} order by draw
        """,
        how_to_get=f"It needs a programme with a cost. {NEEDS_DRAWS}",
        has_present_values=True,
    ),
    "largest_swings": View(
        "largest_swings",
        f"""
        select unit, {SWING} from marts.fct_metabolic_tornado {IN_SCENARIO} and swing_rank <= 3
        qualify dense_rank() over (order by list_position(
            ['net_monetary_benefit', 'incremental_cost', 'disease_cost_saved', 'total_cost'], measure
        )) = 1
        order by unit, arm, swing_rank limit 12
        """,
        in_headline=True,
        is_excerpt=True,
        has_present_values=True,
    ),
    "tornado": View(
        "tornado",
        f"""
        select arm, unit, swing_rank, {SWING}, base_result from marts.fct_metabolic_tornado {IN_SCENARIO}
        order by unit, arm, measure, swing_rank
        """,
        how_to_get=NEEDS_ONE_WAY,
        has_present_values=True,
    ),
    "microsimulation": View(
        "metabolic_microsimulation",
        f"""
        select arm, unit, measure, cohort_mean, simulated_mean, standard_error as sampling_error,
            lower_95, upper_95, {UNIT}
        from marts.fct_metabolic_microsimulation {IN_SCENARIO} order by unit, arm, measure
        """,
        ["metabolic_microsimulation_note"],
        in_headline=True,
        how_to_get="Run it with --individuals 10000.",
        has_present_values=True,
    ),
    "varied": varied("metabolic"),
    "parameter": interval_list("metabolic"),
}

LIFE_EXTENSION = {
    "interval": View(
        "intervals",
        f"""
        select {INTERVAL}, probability_pays
        from marts.fct_life_extension_intervals {IN_SCENARIO} order by measure
        """,
        in_headline=True,
        how_to_get=NEEDS_DRAWS,
        has_present_values=True,
    ),
    "varied": varied("life_extension"),
    "parameter": interval_list("life_extension"),
}
