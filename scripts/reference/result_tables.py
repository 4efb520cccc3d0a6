"""The tables that `--by` names, from each model's package."""

from rhs.models import MODELS
from rhs.wording import Wording
from scripts.reference.markdown import Blocks, code, model_title, table
from scripts.reference.marts import mart_link

OPENING = """\
`rhs show` and `rhs compare` print the table that `--by` names. The workbook of `rhs export` has
every table that the scenario has rows for.

```sh
rhs show sweden --by disease
rhs show sweden --by sex --by age_group
```

The first table of each model is the default."""


def page() -> Blocks:
    yield "# Result tables"
    yield OPENING
    for name, model in MODELS.items():
        wording = Wording(models=[name])
        yield f"## {model_title(name)}"
        if model.breakdown:
            yield f"These may be combined: {code(model.breakdown.dimensions)}."
        yield table(
            ["`--by`", "Title", "Mart", "If it has no rows"],
            (
                [f"`{key}`", wording.text(view.title), mart_link(view.query.mart), view.how_to_get]
                for key, view in model.views.items()
                if not view.is_excerpt
            ),
        )
