-- Both of the paper's figures must be reproduced.
{{ config(tags=['baseline']) }}
select {{ fault('published_life_extension', none, 'published', message(
    'The model gives {computed} for {measure}, and the paper {published}.'
)) }}
from {{ ref('int_life_extension__reconciliation') }}
where difference_class != 'matches'
