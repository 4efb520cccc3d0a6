"""The areas of an export, under the names that the seeds use."""

from rhs.intake import areas, countries
from rhs.intake.registers import title
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AREA


def read_areas(export: Export) -> None:
    """Relabel the nation as Riket and counties by their Swedish names. No area gives an empty one."""
    if AREA not in export.frame:
        named = title.areas_in(export.title)
        # Sweden is often named beside its county.
        named = named - {areas.NATION} or named
        area = named.pop() if len(named) == 1 else ""
        export.set_label(AREA, area)
        export.account(AREA, f"{area}, as the title says" if area else "the file states none")
        return
    known = export.labels(AREA)
    export.refuse_labels(AREA, {""} & set(known), "is no area. Fill in the cell.")
    # In a region's own database, the county is the total.
    nations = {
        t: t == "0" or (is_so and not areas.county(t))
        for t, is_so in export.read(AREA, areas.is_nation).items()
    }
    municipalities = export.read(AREA, lambda text: areas.county_of_municipality(text) and text)
    local = [label for label in known if not nations[label]]
    # Uppsala is a county among other counties, and a municipality among other municipalities.
    all_counties = all(areas.county(label) and not municipalities[label] for label in local)
    if all_counties and any(not areas.county(label, by_bare_name=False) for label in local):
        export.notes.append(f"Areas such as {local[0]} are read as counties.")
    codes = [label for label in local if label.isdigit()]
    are_swedish = all_counties or (
        any(map(_lies_in_county, codes))
        and all(areas.county(c) or _lies_in_county(c) for c in codes)
    )
    spellings: dict[str, str] = {}

    def name(label: str) -> str:
        if nations[label]:
            return areas.NATION
        is_foreign_code = label.isdigit() and not are_swedish
        county = None if is_foreign_code else areas.county(label, by_bare_name=all_counties)
        return county or spellings.setdefault(areas.area_key(label), " ".join(label.split()))

    export.relabel(AREA, name)


def _lies_in_county(code: str) -> bool:
    return bool(areas.county_of_municipality(areas.with_lost_zero(code)))


def countries_of(export: Export) -> dict[str, str]:
    """The areas that are countries or groups of them, each with its code."""
    found = export.read(
        AREA, lambda t: countries.SWEDEN if t == areas.NATION else countries.country(t)
    )
    return {area: code for area, code in found.items() if code}


def level_of(area: str) -> str:
    if area == areas.NATION:
        return "nation"
    return "county" if areas.county(area, by_bare_name=False) == area else "municipality"


def areas_by_key(known: list[str]) -> dict[str, str]:
    """The seeds' areas, by the area_key of a file's."""
    by_key = {areas.area_key(area): area for area in known}
    for area in known:
        if county := areas.county(area):
            by_key.setdefault(county, area)
    return by_key


def match_areas(export: Export, known: list[str], *, keeps_counties: bool = False) -> None:
    """Keep the areas that the seeds know. The nation's figures become those for all areas."""
    by_key = areas_by_key(known)
    found: dict[str, str | None] = {}
    for area in export.labels(AREA):
        is_county = keeps_counties and level_of(area) == "county"
        found[area] = "" if area in ("", areas.NATION) else by_key.get(areas.area_key(area))
        if found[area] is None and is_county:
            found[area] = area
    skipped = [area for area in found if found[area] is None]
    if len(skipped) == len(found):
        raise export.error(
            f"None of its areas ({listed(skipped)}) is in the population ({listed(known)}). "
            "To let one area's figures serve for all, give --all-areas.",
            AREA,
        )
    if AREA not in export.accounted:
        taken = [area for area in found if found[area] is not None]
        why = ". The others are not in the population" if skipped else ""
        export.account(AREA, f"{listed(taken)} taken{why}", skipped)
    if "" in found.values():
        whose = "national figures" if areas.NATION in found else "figures"
        export.notes.append(f"The {whose} serve every area that has none of its own.")
    export.relabel(AREA, found.get)


def serve_all_areas(export: Export) -> None:
    known = export.labels(AREA)
    if len(known) > 1:
        raise export.error(
            f'--all-areas takes one of {listed(known)}. Choose it with --where "area=NAME".'
        )
    if known != [""]:
        export.account(AREA, f"assumed, as asked: the figures for {known[0]} hold in every area")
    export.set_label(AREA, "")
