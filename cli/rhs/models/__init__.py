"""The registry of models. Nothing else outside a model's own folders names it."""

from importlib import import_module

from rhs.model_interface.model import Models

NAMES = (
    "impact",
    "projection",
    "programmes",
    "metabolic",
    "life_extension",
    "illness_cost",
)
MODELS: Models = {name: import_module(f"{__name__}.{name}").MODEL for name in NAMES}
