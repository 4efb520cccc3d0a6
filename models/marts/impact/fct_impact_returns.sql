-- Whether the programme pays, for each payer and for all together.
{{ config(tags=['returns']) }}
{{ programme_returns(ref('fct_impact_balances'), ['payer']) }}
