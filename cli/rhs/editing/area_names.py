"""The areas of a population that a typed name stands for."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from rhs.errors import RhsError
from rhs.inputs.reading import Inputs
from rhs.intake import places
from rhs.intake.areas import without_accents
from rhs.intake.labels import fold
from rhs.intake.places import Place
from rhs.intake.registers.export import listed
from rhs.quoting import shell

MOST_LISTED = 30


@dataclass(frozen=True)
class Areas:
    population_id: str
    names: Sequence[str]
    places: Mapping[str, Place]  # Of those that are a county or a municipality.

    @classmethod
    def of(cls, inputs: Inputs, population_id: str) -> "Areas":
        people = inputs["population"].frame
        names = people.loc[people["population_id"] == population_id, "area"].dropna().unique()
        return cls(population_id, list(names), places.locate(names))

    def within(self, place: Place) -> list[str]:
        return [name for name, own in self.places.items() if place.holds(own)]

    def named(self, text: str) -> list[str]:
        """An area's own name comes first. What could be two things, or is none, is refused."""
        if own := [name for name in self.names if fold(name) == fold(text)]:
            return own
        if places.is_everywhere(text):
            return list(self.names)
        meanings = places.meanings(text)
        found = {tuple(names): place for place in meanings if (names := self.within(place))}
        if len(found) > 1:
            choices = " or ".join(f"--area {shell.quoted(str(place))}" for place in found.values())
            raise RhsError(f"'{text}' is both a county and a municipality. Write {choices}.")
        if not found:
            raise RhsError(self._lacks(meanings[0]) if meanings else self._unknown(text))
        return list(next(iter(found)))

    def _lacks(self, place: Place) -> str:
        if Place(place.county) in self.places.values():
            return (
                f"{place} is a municipality in {place.county}, which {self.population_id} has only as "
                f"a whole. Give --area {shell.quoted(str(place.county))}, or import its "
                "municipalities with rhs import population."
            )
        name = f"{place}, in {place.county}," if place.municipality else place
        return f"{name} is not in the population {self.population_id}. {self._choices()}"

    def _unknown(self, text: str) -> str:
        typed, plain = _plain(text), {_plain(name): name for name in self.names}
        starting = [key for key in plain if typed and f" {typed}" in f" {key}"]
        close = [plain[key] for key in starting or get_close_matches(typed, plain, cutoff=0.75)]
        guess = f" Did you mean {' or '.join(close[:5])}?" if close else ""
        several = " For several areas, repeat --area." if "," in text else ""
        return f"Unknown area '{text}'.{guess}{several} {self._choices()}"

    def _choices(self) -> str:
        return f"The areas of {self.population_id}: {listed(self.names, MOST_LISTED)}."


def _plain(name: str) -> str:
    return without_accents(fold(name)).lstrip("0123456789 ").removesuffix(" lan") or fold(name)
