-- Which parameters the draws vary, and which they hold fixed.
{{ config(tags=['uncertainty']) }}
{{ varied_and_fixed(
    ref('int_life_extension__values'), ref('int_life_extension__intervals'), 'life_extension', has_one_way=false,
) }}
