"""From a file's ages or bands to the model's age groups."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from rhs.intake.labels import OLDEST, Band
from rhs.intake.registers.bands import EVERY_AGE, is_by_age, read_bands, runs, take_as_one
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AGE, AREA, SEX
from rhs.intake.registers.sexes import BOTH

Weights = Mapping[str, NDArray[np.float64]]  # people at each age from 0 to OLDEST, by sex
WIDEST_ALONE = 30  # A file's only band is a total over ages if it holds more of them.


@dataclass(frozen=True)
class AgeMap:
    """The ages that each band of the file stands for, and the groups that they cover."""

    bands: Mapping[str, Band]
    groups: Mapping[str, Band]
    weights: Weights

    def shares(self, sex: str, *, of_band: bool) -> pd.DataFrame:
        """Bands by groups: the overlap's share of the band's people, or of the group's."""

        def share(band: Band, group: Band) -> float:
            if not band.meets(group):
                return 0.0
            both = Band(max(band.first, group.first), min(band.last, group.last))
            whole = band if of_band else group
            people = self.weights[sex] + 1e-9  # An age with nobody must not divide by zero.
            return float(people[both.ages].sum() / people[whole.ages].sum())

        return pd.DataFrame(
            {name: [share(b, g) for b in self.bands.values()] for name, g in self.groups.items()},
            index=list(self.bands),
        )


def age_weights(structure: pd.DataFrame) -> Weights:
    weights = {sex: np.zeros(OLDEST + 1) for sex in ("male", "female")}
    for sex, age, persons in structure[["sex", "age", "persons"]].itertuples(index=False):
        weights[sex][int(age)] = persons
    return weights | {BOTH: weights["male"] + weights["female"]}


def map_ages(
    export: Export,
    groups: Mapping[str, Band],
    weights: Weights,
    choices: Choices,
    *,
    counts: bool,
    without_ages: str = "",
    other_ages: str = "",
) -> AgeMap:
    """Keep the bands that cover the groups once. Counts need every group; rates may leave some.

    `without_ages` is the advice for figures that are not given by age, and `other_ages` for a file
    with ages outside the groups.
    """
    known = read_bands(export)
    if not is_by_age(known, groups):
        if counts or not choices.fill_ages:
            raise export.error(
                f"The figures are not given by age. Export the table with age. {without_ages}".strip()
            )
        take_as_one(export, groups)
        export.notes.append("Assumed, as asked: the same figure holds at every age.")
        return AgeMap({str(EVERY_AGE): EVERY_AGE}, groups, weights)
    bands = tiling(known, list(groups.values()))
    export.keep(AGE, map(str, bands))
    stands_for = {str(band): band for band in bands}
    if choices.fill_ages and not counts and bands:
        # One band says nothing of how the figure changes with age, so it stays within its groups.
        reach = [g for g in groups.values() if len(bands) > 1 or set(g.ages) & set(bands[0].ages)]
        stands_for = _stretched(export, bands, Band(min(reach).first, max(reach).last))
    covered = {age for band in stands_for.values() for age in band.ages}
    missing = {name: [a for a in group.ages if a not in covered] for name, group in groups.items()}
    untouched = [name for name in groups if len(missing[name]) == len(groups[name].ages)]
    if lacking := [n for n in groups if missing[n] and (counts or not bands or n not in untouched)]:
        # A band can stand in for a few ages beside it, and not for most of a group.
        are_few = all(len(missing[name]) * 3 <= len(groups[name].ages) for name in lacking)
        other = ", or give --fill-ages to let the nearest band stand in" * (are_few and not counts)
        raise export.error(
            f"The model needs the ages {runs({a for name in lacking for a in missing[name]})}, which "
            f"the file lacks: it has {runs({a for band in known for a in band.ages})}. Export those "
            f"ages too{other}.",
            AGE,
        )
    for name in untouched:
        export.warnings.append(f"The file has no ages in {name}, so that group is left as it is.")
    age_map = AgeMap(stands_for, {n: g for n, g in groups.items() if n not in untouched}, weights)
    _account(export, known, bands, age_map)
    if other_ages and not ages_of(known) <= ages_of(groups.values()):
        export.notes.append(other_ages)
    _explain(export, age_map, choices, counts)
    return age_map


def ages_of(bands: Iterable[Band]) -> set[int]:
    return {age for band in bands for age in band.ages}


def own_bands(
    export: Export, is_better: Callable[[Band], bool] = lambda band: True
) -> dict[str, Band]:
    """Keep the file's narrowest bands that cover all its ages once, with no gap, youngest first.

    Where the bands that are better do so alone, the others are left out.
    """
    known = read_bands(export)
    parts = [band for band in known if band != EVERY_AGE]
    ages = ages_of(parts)
    bands = _finest([band for band in parts if is_better(band)])
    if ages_of(bands) != ages:
        bands = _finest(parts)
    is_one_total = len(bands) == 1 and len(ages) == len(bands[0].ages) > WIDEST_ALONE
    if not bands or is_one_total:
        raise export.error("The figures are not given by age. Export the table with age.")
    if gaps := set(range(min(ages), max(ages))) - ages:
        raise export.error(
            f"It has no rows for the ages {runs(gaps)}. Export them too. If a row is for several "
            "ages, write its band, as in 5-9.",
            AGE,
        )
    if lost := ages - ages_of(bands):
        clashing = [band for band in parts if not lost.isdisjoint(band.ages)]
        clashing += [band for band in bands if any(map(band.meets, clashing))]
        raise export.error(
            f"The bands {listed(sorted(clashing))} overlap, and no choice of them holds each age "
            "once. Mend them: a band holds both its first and its last age.",
            AGE,
        )
    export.keep(AGE, map(str, bands))
    export.account(
        AGE,
        f"{runs(ages)} taken, in the file's own {len(bands)} ages or bands",
        [f"{band} (overlaps others)" for band in known if band not in bands],
    )
    return {str(band): band for band in bands}


def _finest(bands: Sequence[Band]) -> list[Band]:
    """As many bands as cover the most ages with no overlap."""
    best: dict[int, list[Band]] = {-1: []}
    for age in range(OLDEST + 1):
        longer = [[*best[band.first - 1], band] for band in bands if band.last == age]
        best[age] = max(
            [best[age - 1], *longer], key=lambda run: (sum(len(b.ages) for b in run), len(run))
        )
    return best[OLDEST]


def _account(export: Export, known: Sequence[Band], used: Sequence[Band], age_map: AgeMap) -> None:
    needed = {age for group in age_map.groups.values() for age in group.ages}
    unused = [band for band in known if band not in used]
    outside = {age for band in unused if needed.isdisjoint(band.ages) for age in band.ages}
    left_out = [f"{runs(outside)} (outside the groups)"] * bool(outside) + [
        f"{band} (overlaps others)" for band in unused if not needed.isdisjoint(band.ages)
    ]
    taken = listed(used) if len(used) <= 6 else f"{len(used)} ages or bands"
    export.account(AGE, f"{taken} mapped to {listed(age_map.groups)}", left_out)


def _straddles(band: Band, groups: Sequence[Band]) -> bool:
    return not any(group.holds(band) for group in groups)


def tiling(bands: Sequence[Band], groups: Sequence[Band]) -> list[Band]:
    """Bands that do not overlap, cover most of the groups, and cross the fewest age limits."""
    needed = {age for group in groups for age in group.ages}
    best: dict[int, tuple[tuple[int, int, int], list[Band]]] = {-1: ((0, 0, 0), [])}
    for age in range(OLDEST + 1):
        options = [best[age - 1]]
        for band in bands:
            if band.last == age and (gain := len(needed.intersection(band.ages))):
                (covered, crossing, count), chosen = best[band.first - 1]
                cut = len(band.ages) if _straddles(band, groups) else 0
                options.append(((covered + gain, crossing - cut, count - 1), [*chosen, band]))
        best[age] = max(options, key=lambda option: option[0])
    return best[OLDEST][1]


def _stretched(export: Export, bands: Sequence[Band], reach: Band) -> dict[str, Band]:
    limits = [(a.last + b.first) // 2 for a, b in pairwise(bands)]
    firsts, lasts = [reach.first, *(limit + 1 for limit in limits)], [*limits, reach.last]
    export.notes.append("Assumed, as asked: the nearest band stands in for ages the file lacks.")
    return {str(b): Band(f, la) for b, f, la in zip(bands, firsts, lasts, strict=True)}


def _explain(export: Export, age_map: AgeMap, choices: Choices, counts: bool) -> None:
    groups = list(age_map.groups.values())
    cut = [name for name, band in age_map.bands.items() if _straddles(band, groups)]
    if cut and counts and not choices.split_bands:
        raise export.error(
            f"The bands {listed(cut)} cannot be cut at the limits of the age groups "
            f"{listed(age_map.groups)}. Export single years of age. Or give --split-bands, which "
            "assumes that ages within a band are spread as in age_structure.csv.",
            AGE,
        )
    if cut and counts:
        export.notes.append(f"Assumed, as asked: {listed(cut)} are spread as in age_structure.csv.")
    if counts:
        return
    shares = age_map.shares(BOTH, of_band=False)
    for name in age_map.groups:
        used = shares[name][shares[name] > 0]
        parts = [f"{band} ({share:.0%})" for band, share in used.items()]
        made_of = listed(parts) if len(parts) <= 8 else f"the {len(parts)} ages or bands in it"
        export.notes.append(f"{name} is the mean of {made_of}, weighted by age_structure.csv.")
    if cut:
        export.notes.append(
            f"{listed(cut)} overlaps a group only in part. Its figure is taken to hold at each of "
            "its ages, and only the ages inside the group carry weight."
        )


def to_groups(figures: pd.Series, age_map: AgeMap, *, counts: bool) -> pd.DataFrame:
    """Figures indexed by area, sex and band, as rows of area, sex, age_group and value.

    Counts are summed, and rates averaged. A group with a missing band is NaN.
    """
    wide = figures.unstack(AGE).reindex(columns=list(age_map.bands))
    parts = []
    for sex, rows in wide.groupby(level=SEX, observed=True, sort=False):
        shares = age_map.shares(str(sex), of_band=counts)
        values = rows.fillna(0) @ shares
        parts.append(values.mask(rows.isna().astype(float) @ shares > 0))
    long = pd.concat(parts).melt(var_name="age_group", ignore_index=False).reset_index()
    return long.astype({AREA: object, SEX: object}).sort_values(
        [AREA, SEX], key=lambda cells: pd.Series(pd.factorize(cells)[0]), kind="stable"
    )
