"""What dbt's process keeps between runs: the parsed project, and its compiled templates.

dbt's own store takes a second to read and to set against the files, and grows with every model.
This one has a part for each model, and a run loads only those that it builds.
"""

import hashlib
import os
import pickle
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import jinja2
from dbt.contracts.graph.manifest import Manifest

SHARED = "core"
# dbt binds every macro anew for each model. Of these, it gets only those that are called by name.
OPTIONAL = re.compile(r"snapshots|incremental|clone|functions|seeds|python_model|unit_test|utils")


def stored_manifest(cache: Path, models: Sequence[str]) -> Any:
    """What a build of these models needs of the manifest. None if there is none to be had."""
    try:
        common, parts = pickle.loads(_manifest_path(cache).read_bytes())
        manifest, needed = Manifest(**common), set()
        for name in (SHARED, *models):
            nodes, described, macros = pickle.loads(parts[name])
            manifest.nodes.update(nodes)
            manifest.flat_graph["nodes"].update(described)
            needed |= macros
    except Exception:  # Missing or damaged, it is made anew.
        return None
    manifest.macros = {name: macro for name, macro in manifest.macros.items() if name in needed}
    for node in manifest.nodes.values():
        if parents := getattr(node.depends_on, "nodes", None):
            parents[:] = [p for p in parents if p in manifest.nodes or p in manifest.sources]
    return manifest


def store_manifest(cache: Path, manifest: Any) -> None:
    by_model: dict[str, dict[str, Any]] = defaultdict(dict)
    for name, node in manifest.nodes.items():
        if node.resource_type == "operation":  # The project's hooks serve plain dbt alone.
            continue
        # Seeds are shared, since every scenario's fingerprint is taken. A test goes with its model.
        owner = manifest.nodes.get(getattr(node, "attached_node", None), node)
        by_model[owner.fqn[2] if owner.resource_type == "model" else SHARED][name] = node
    parts = {}
    for model, nodes in by_model.items():
        described = {name: manifest.flat_graph["nodes"][name] for name in nodes}
        texts = [f"{name}_model" for name in by_model] + [n.raw_code for n in nodes.values()]
        parts[model] = pickle.dumps((nodes, described, _macros_for(texts, manifest)))
    common = {name: getattr(manifest, name) for name in ("sources", "macros", "metadata")}
    common["flat_graph"] = {"nodes": {}, "sources": manifest.flat_graph["sources"]}
    with suppress(OSError):
        unfinished = _manifest_path(cache).with_suffix(f".{os.getpid()}")
        unfinished.write_bytes(pickle.dumps((common, parts)))
        unfinished.replace(_manifest_path(cache))


def _macros_for(texts: Iterable[str], manifest: Any) -> set[str]:
    """The macros that dbt may call itself, and all that those or the texts name."""
    by_word, waiting = defaultdict(list), []
    for macro in manifest.macros.values():
        by_word[re.sub(r"^(default|duckdb)__|^test_", "", macro.name)].append(macro)
        by_word[macro.name].append(macro)
        is_own = macro.package_name == manifest.metadata.project_name
        if (
            macro.name.startswith(("materialization_", "generate_"))
            if is_own
            else not OPTIONAL.search(macro.original_file_path)
        ):
            waiting.append(macro)
    waiting += [macro for word in re.findall(r"\w+", " ".join(texts)) for macro in by_word[word]]
    found = set()
    while waiting:
        macro = waiting.pop()
        if macro.unique_id not in found:
            found.add(macro.unique_id)
            waiting += [
                m for word in set(re.findall(r"\w+", macro.macro_sql)) for m in by_word[word]
            ]
    return found


def keep_templates(cache: Path) -> None:
    """Have Jinja keep what it compiles. It does so only for files, and dbt hands it texts."""
    compile_text: Any = jinja2.Environment.compile
    store = jinja2.FileSystemBytecodeCache(str(cache), f"dbt-{_libraries()}-%s.cache")

    def kept(environment: jinja2.Environment, source: Any, *more: Any, **named: Any) -> Any:
        if more or named or not isinstance(source, str):
            return compile_text(environment, source, *more, **named)
        bucket = store.get_bucket(environment, f"{type(environment)}{source}", None, source)
        if bucket.code is None:
            bucket.code = compile_text(environment, source)
            with suppress(OSError):
                store.set_bucket(bucket)
        return bucket.code

    jinja2.Environment.compile = kept  # type: ignore[assignment, method-assign]


def _manifest_path(cache: Path) -> Path:
    return cache / f"manifest-{_libraries()}.pickle"


def _libraries() -> str:
    """A digest of the Python, dbt and Jinja at work, and of this file. The folder stands for the SQL."""
    site = Path(str(sys.modules[Manifest.__module__].__file__)).parents[3]
    versions = [sys.version, jinja2.__version__, site, *sorted(site.glob("dbt*"))]
    return hashlib.sha256(repr(versions).encode() + Path(__file__).read_bytes()).hexdigest()[:16]
