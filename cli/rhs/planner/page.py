"""Puts the planner together."""

import base64
import gzip
import hashlib
import json
import re
import tomllib
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from rhs import project
from rhs.errors import RhsError
from rhs.quoting import shell
from rhs.report.bilingual import written
from rhs.report.scenario import BuiltScenario
from rhs.wording import LANGUAGES, Wording

HERE = Path(__file__).parent
MOST_BYTES = 5_000_000
DIGITS = 13  # The last digits of a sum are rounding, and do not compress.
IMPORT = re.compile(r'^import \{[^}]*\} from "\./(\w+\.js)";\n', re.MULTILINE)
# The planner states its own budget and threshold, and says itself what lacks a cost.
OWN_OPTIONS = ("yearly_budget", "threshold")
WARNINGS = "warning not in ('unused_rows', 'unknown_cost')"


def render(
    plan: BuiltScenario, targets: BuiltScenario | None, language: str | None, ranks_catalogue: bool
) -> str:
    """With no language, the page takes the browser's."""
    plans = _part(plan) | {"ranksCatalogue": ranks_catalogue}
    data = {
        "version": project.VERSION,
        "language": language,
        "words": _words([scenario.model.name for scenario in (targets, plan) if scenario]),
        "plans": plans,
        "targets": targets and _for_areas(_part(targets), plans),
    }
    script = _script()
    environment = jinja2.Environment(loader=jinja2.FileSystemLoader(HERE), autoescape=True)
    page = environment.get_template("planner.html").render(
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        data=_packed(data),
    )
    if (size := len(page.encode())) > MOST_BYTES:
        raise RhsError(
            f"The planner would be {size / 1e6:.1f} MB, and the limit is {MOST_BYTES / 1e6:.0f} MB. "
            "Take fewer areas or programmes, as in: rhs plan part --from "
            f"{shell.quoted(plan.name)} --area COUNTY. Then: rhs planner --from part"
        )
    return page


def _part(scenario: BuiltScenario) -> dict[str, Any]:
    assert scenario.model.for_planner
    warnings = zip(*(scenario.warnings(language, WARNINGS) for language in LANGUAGES), strict=True)
    options = json.loads(scenario["run_options"] or "{}")
    kept = ",".join(
        f"{key}:{json.dumps(options[key])}" for key in options if key not in OWN_OPTIONS
    )
    return scenario.model.for_planner(scenario) | {
        "scenario": scenario.name,
        "asWord": shell.quoted(scenario.name),
        "runOptions": kept and shell.quoted(kept),
        "fingerprint": scenario["input_fingerprint"],
        "currency": scenario.money_unit["currency"],
        "unit": written(scenario, lambda words: words.unit(scenario.money_unit)),
        "notice": written(scenario, lambda words: " ".join(scenario.caveats(words))),
        "warnings": [dict(zip(LANGUAGES, texts, strict=True)) for texts in warnings],
    }


def _for_areas(targets: dict[str, Any], plans: dict[str, Any]) -> dict[str, Any]:
    """All the areas together must be the same areas in both."""
    wanted = {area["name"] for area in plans["areas"]}
    if wanted != {area["name"] for area in targets["areas"]}:
        wanted.discard("")
    return targets | {"areas": [area for area in targets["areas"] if area["name"] in wanted]}


def _words(models: list[str]) -> dict[str, dict[str, str]]:
    own = tomllib.loads((HERE / "wording.toml").read_text(encoding="utf-8"))
    return {
        language: Wording(language, models).entries() | {key: own[key][index] for key in own}
        for index, language in enumerate(LANGUAGES)
    }


def _script() -> str:
    """The modules as one, each after those that it imports. So no two may declare the same name."""
    modules = {path.name: path.read_text("utf-8") for path in sorted(HERE.glob("script/*.js"))}
    order = TopologicalSorter({name: IMPORT.findall(text) for name, text in modules.items()})
    return "\n".join(IMPORT.sub("", modules[name]) for name in order.static_order())


def _packed(data: object) -> str:
    """Compressed, so that every municipality of the country fits in a file that can be mailed."""
    rounded = json.loads(
        json.dumps(data), parse_float=lambda text: float(f"{float(text):.{DIGITS}g}")
    )
    text = json.dumps(rounded, separators=(",", ":"), allow_nan=False)
    return base64.b64encode(gzip.compress(text.encode(), mtime=0)).decode()
