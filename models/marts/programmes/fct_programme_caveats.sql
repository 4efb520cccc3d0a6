-- What must stand beside a plan's ranking, its totals and each programme, and then the weak points of its sources.
with bought as (
    select distinct
        scenario_id,
        programme,
        true as is_bought
    from {{ ref('int_programmes__intakes') }}
    where participants > 0
),

described as (
    select
        *,
        count(is_bought) over (partition by scenario_id) = 0 as buys_nothing
    from {{ ref('dim_programme') }}
    left join bought using (scenario_id, programme)
    where scenario_id in (select checked.scenario_id from ({{ checked_scenarios('programmes') }}) as checked)
),

purchases as (
    select distinct
        described.scenario_id,
        caveats.caveat
    from described
    inner join {{ ref('programmes') }} as catalogue on described.programme = catalogue.programme
    inner join {{ ref('caveats') }} as caveats on catalogue.source_id = caveats.about_source
    where described.is_bought or described.buys_nothing
),

caveats as (
    {% for essential_for, condition, english, swedish in [
        ("'ranking'", 'true',
            'Only disease is counted. Feeling better from exercise or weight loss is not, and nor are most of '
            ~ "alcohol's harms. So exercise, weight and alcohol are undervalued, and the ranking favours programmes "
            ~ 'against smoking.',
            'Bara sjukdom räknas. Att må bättre av motion eller viktnedgång ingår inte, och inte heller de flesta av '
            ~ 'alkoholens skador. Därför undervärderas insatser för motion, vikt och alkohol, och rangordningen '
            ~ 'gynnar insatser mot rökning.'),
        ("'ranking'", 'utility_gain != 0',
            '{label} is an exception: its result also holds a direct change in quality of life.',
            '{label_sv} är ett undantag: där ingår även en direkt ändring av livskvaliteten.'),
        ("'plan'", 'is_bought and assumed is not null',
            "The plan's totals rest on assumed values, for the programmes that have a star.",
            'Planens summor bygger på antagna värden, för de insatser som har en stjärna.'),
        ('programme', 'assumed is not null',
            '* {label}. Assumed: {assumed}.', '* {label_sv}. Antagande: {assumed_sv}.'),
        ('programme', "payer != 'medical'",
            "* {label}. The region does not pay for it, so only the public purse's cost per QALY holds its cost.",
            '* {label_sv}. Regionen betalar inte, så kostnaden ingår bara i det offentligas kostnad per QALY.'),
    ] %}
        select
            scenario_id,
            {{ loop.index }} as part,
            min(sort_order) as place,
            {{ joined_text(message(english)) }} as caveat,
            {{ joined_text(message(swedish)) }} as caveat_sv,
            {{ essential_for }} as essential_for
        from described
        where {{ condition }}
        group by all

        union all
    {% endfor %}

    select
        scenario_id,
        6 as part,
        sort_order as place,
        caveat,
        caveat_sv,
        essential_for
    from {{ ref('int_life_table__caveats') }}
    where concerns_targets and scenario_id in (select described.scenario_id from described)
)

select
    scenario_id,
    cast(row_number() over (partition by scenario_id order by part, place) as integer) as sort_order,
    caveat,
    caveat_sv,
    essential_for,
    purchases.caveat is not null as is_about_purchase
from caveats
left join purchases using (scenario_id, caveat)
