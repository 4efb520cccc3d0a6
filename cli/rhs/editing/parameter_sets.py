"""Parameter sets of the user's own, which are based on the shipped ones."""

import pandas as pd

from rhs.declarations import schema
from rhs.editing.edit import Edit
from rhs.editing.names import existing_or_new, known_name
from rhs.errors import RhsError
from rhs.inputs.reading import Inputs
from rhs.releases.admission import own_names
from rhs.releases.comparison import comparison_of, owner


def own_set(
    inputs: Inputs, name: str, based_on: str | None, default: str, model: str | None = None
) -> Edit:
    """The row of a set that may be written to, made if it is new: by default of its parent's model."""
    name = existing_or_new(inputs, "parameter_sets", "parameter_set", name)
    comparison = comparison_of(inputs["parameter_sets"])
    is_theirs = comparison and owner("parameter_set", name) in own_names(comparison)
    if name in schema.shipped("parameter_sets") and not is_theirs:
        raise RhsError(
            f"{name} is shipped, and stays as published. Name a set of your own, as in "
            f"--parameter-set my_region --based-on {name}."
        )
    parent = known_name(inputs, "parameter_sets", "parameter_set", based_on or default)
    sets = inputs["parameter_sets"].frame.set_index("parameter_set", drop=False)
    if name not in sets.index:
        row = {
            "parameter_set": name,
            "model": model or sets.at[parent, "model"],
            "based_on": parent,
        }
        return Edit("parameter_sets", pd.DataFrame([row]))
    if model and sets.at[name, "model"] != model:
        raise RhsError(
            f"{name} is a set for the {sets.at[name, 'model']!s} model, and these rows are for the "
            f"{model} model. Choose another name."
        )
    if based_on and sets.at[name, "based_on"] != parent:
        raise RhsError(f"{name} exists and is not based on {parent}. Choose another name.")
    return Edit("parameter_sets", sets.loc[[name]])


def lineage(inputs: Inputs, name: str) -> list[str]:
    """The set, and then those that it is based on."""
    sets = inputs["parameter_sets"].frame
    parents = dict(zip(sets["parameter_set"], sets["based_on"], strict=True))
    names = [name]
    while isinstance(parent := parents.get(names[-1]), str) and parent not in names:
        names.append(parent)
    return names


def lineage_of_own(inputs: Inputs, own: Edit) -> list[str]:
    """The same for a set from own_set, which may not be stored yet."""
    row = own.rows.iloc[0]
    return [row["parameter_set"], *lineage(inputs, row["based_on"])]
