"""An archive repeats a result, holds nothing else of the workspace, and is read with distrust."""

import hashlib
import json
import zipfile

import pytest

from rhs.archives import unpacking
from rhs.errors import RhsError
from rhs.releases.manifest import NAME, differences
from rhs.storage.workspace import Workspace
from support.space import Space
from support.two_engines import assert_same_rows


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(path, contents, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(path, "w", method) as archive:
        for name, content in contents.items():
            archive.writestr(name, content)
    return path


def stating(contents, **entries):
    return contents | {NAME: json.dumps(json.loads(contents[NAME]) | entries)}


def with_table(contents, table, content):
    """The table is changed, and so is its checksum."""
    tables = json.loads(contents[NAME])["tables"] | {table: hashlib.sha256(content).hexdigest()}
    return stating(contents, tables=tables) | {f"seeds/{table}.csv": content}


@pytest.fixture(scope="module")
def sound(second_run, tmp_path_factory):
    """The archive of a scenario with changed targets, which was run with --draws 20."""
    path = tmp_path_factory.mktemp("archive") / "vår körning.ZIP"
    second_run.rhs("export", "stockholm", "-o", path)
    return path


def test_a_run_with_options_is_repeated_with_its_draws(space, tmp_path):
    name, path = "obesity_lifetime", tmp_path / "a.zip"
    varied = {
        "parameter_table": "hazard_ratio",
        "distribution": "beta",
        "source_id": "illustrative",
    }
    space.add(
        "life_extension_uncertainty", varied, scenario_id=name, lower_limit=0.65, upper_limit=0.85
    )
    space.rhs(
        "run", name, "--draws", 30, "--seed", 7, "--cost-discount-rate", 0.05, "--threshold", 5
    )
    space.rhs("export", name, "-o", path)
    said = space.rhs("init", tmp_path / "new", "--from", path).text
    assert "random_seed 7" in said and "version differs" not in said
    new = Space(tmp_path / "new")
    assert "version differs" not in new.rhs("run", name).text
    for mart in (
        "fct_life_extension",
        "fct_life_extension_periods",
        "fct_life_extension_intervals",
    ):
        found = new.query(f"from marts.{mart}")
        assert_same_rows(
            found, space.query(f"from marts.{mart} where scenario_id = '{name}'"), mart
        )
    assert (found.lower_95 < found.upper_95).any()


@pytest.mark.parametrize(
    ("build", "name", "seed_format"),
    [
        ("plans", "north_budget", "csv"),
        ("plans", "drawn", "excel"),
        ("built", "stockholm", "csv"),
        ("built", "metabolic_programme", "csv"),
        ("built", "obesity_lifetime", "csv"),
        ("built", "sweden_backtest", "csv"),
        ("own_words", "mine", "csv"),
    ],
)
def test_the_new_workspace_has_the_same_inputs_and_no_others(
    request, tmp_path, build, name, seed_format
):
    space, new = request.getfixturevalue(build), Space(tmp_path / "new")
    said = space.rhs("export", name, "-o", tmp_path / "a.zip").text
    assert ("may describe real people" in said) == (name == "metabolic_programme")
    new.rhs("init", "--from", tmp_path / "a.zip", "--format", seed_format)
    found = new.preview(name).frame("int_core__fingerprints")
    stored = space.query(f"from marts.dim_scenario where scenario_id = '{name}'")
    assert (list(found.scenario_id), list(found.input_fingerprint)) == (
        [name],
        list(stored.input_fingerprint),
    )
    if name == "drawn":
        text = b"".join(members(tmp_path / "a.zip").values())
        assert b"doubtful" in text and not [
            word for word in (b"north", b"bitter", b"stockholm_2012") if word in text
        ]


def test_claims_stay_out_and_both_sides_are_told(awkward, tmp_path):
    path, said = tmp_path / "a.zip", "few_people.csv is needed"
    assert said in awkward.rhs("export", "few_people", "-o", path).text
    text = b"".join(members(path).values())
    claims = (awkward.root / "few_people.csv").read_bytes().splitlines()
    assert len(claims) > 200 and not [line for line in claims[:200] if line in text]
    assert said in awkward.rhs("init", tmp_path / "new", "--from", path).text


def test_a_stale_result_is_not_packed(rebuilt):
    rebuilt.change("targets", {"scenario_id": "stockholm"}, value=-0.03)
    assert "rhs run stockholm" in rebuilt.rhs("export", "stockholm", "-o", "a.zip", code=1).text
    assert not (rebuilt.root / "a.zip").exists()


@pytest.mark.parametrize(
    "entries", [{"version": "0.6.0"}, {"version": "9.0"}, {"code_checksum": "other"}]
)
def test_another_version_is_told_of_at_init_and_at_every_run(sound, tmp_path, entries):
    new = Space(tmp_path / "new")
    path = zipped(tmp_path / "a.zip", stating(members(sound), **entries))
    assert "The version differs" in new.rhs("init", "--from", path).text
    new.database.write_text("No result file")  # The run then stops before it builds.
    assert "The version differs" in new.rhs("run", "stockholm", code=1).text
    new.file(NAME, "[")
    assert "damaged" in differences(Workspace.at(new.root))[0]


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda own: {"readme.txt": "hello"}, "not an archive of RHS"),
        (lambda own: own | {"../outside.csv": "x"}, "does not list"),
        (lambda own: own | {"/seeds/targets.csv": "x"}, "does not list"),
        (lambda own: with_table(own, "../../outside", b"x"), "does not have"),
        (lambda own: own | {"seeds/targets.csv": b"scenario_id\n"}, "has been changed"),
        (lambda own: {k: v for k, v in own.items() if "targets" not in k}, "is missing"),
        (
            lambda own: with_table(own, "targets", b"what,is\nthis,then\n"),
            "seeds/targets.csv in a.zip",
        ),
        (lambda own: own | {NAME: "[" * 100_000}, "is damaged"),
        (lambda own: stating(own, version="new"), "is damaged"),
        (lambda own: stating(own, options=[]), "is damaged"),
        (lambda own: stating(own, options={"draws": "{{ x }}"}), "not a number"),
        (lambda own: stating(own, options={"draws": 2.5}), "draws"),
        (lambda own: stating(own, scenario="other"), "not the one"),
        (lambda own: stating(own, format=2, version="9.0"), "Install the later version"),
        (lambda own: own | {f"{number}": "" for number in range(500)}, "more than 500"),
    ],
)
def test_a_foreign_or_changed_archive_is_refused_and_nothing_is_written(
    sound, tmp_path, change, said
):
    path = zipped(tmp_path / "a.zip", change(members(sound)))
    assert said in Space(tmp_path).rhs("init", "new/deeper", "--from", path, code=1).text
    assert list(tmp_path.iterdir()) == [path]


def test_damage_anywhere_in_the_file_is_refused_or_harmless(sound, tmp_path):
    whole, path = sound.read_bytes(), tmp_path / "a.zip"
    expected, refused = unpacking.read_archive(sound), 0
    for place in [*range(0, len(whole), len(whole) // 150), *range(len(whole) - 400, len(whole))]:
        for damaged in (
            whole[:place],
            whole[:place] + bytes([whole[place] ^ 0xFF]) + whole[place + 1 :],
        ):
            path.write_bytes(damaged)
            try:
                assert unpacking.read_archive(path) == expected
            except RhsError:
                refused += 1
    assert refused > 700


def test_the_limits_of_size_hold_before_anything_is_unpacked(sound, tmp_path):
    space = Space(tmp_path)
    bomb = zipped(tmp_path / "a.zip", members(sound) | {"seeds/population.csv": bytes(201 * 2**20)})
    assert "limit is 200 MB" in space.rhs("init", "new", "--from", bomb, code=1).text
    with bomb.open("wb") as file:
        file.truncate(51 * 2**20)
    assert "limit is 50 MB" in space.rhs("init", "new", "--from", bomb, code=1).text
    other = zipped(bomb, members(sound), zipfile.ZIP_BZIP2)
    assert "compressed in a way" in space.rhs("init", "new", "--from", other, code=1).text
    assert "no file" in space.rhs("init", "new", "--from", "missing.zip", code=1).text


def test_a_workspace_in_use_is_left_alone(sound, tmp_path):
    space = Space(tmp_path)
    before = space.path("targets").read_bytes()
    assert "a workspace already" in space.rhs("init", "--from", sound, code=1).text
    assert [path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()] == [before]
