"""What `import rhs` offers, from the docstrings.

Signatures are read from the source, since Python's versions print annotations differently.
"""

import ast
import inspect
import re
import textwrap
from typing import Any

import rhs
import rhs.api
from scripts.reference.markdown import Blocks, one_line, table

OPENING = """\
For examples, see [Use RHS from Python](../how-to/python.md). In the signatures, `Decimal` stands for
the text `"comma"` or `"point"`."""
SECTIONS = {"Args:": "Argument", "Attributes:": "Attribute", "Raises:": "Raises"}
LONGEST_LINE = 100


def page() -> Blocks:
    yield "# Python functions"
    yield OPENING
    offered = {f"rhs.{name}": getattr(rhs, name) for name in rhs.__all__}
    returned = {
        f"rhs.api.{name}": getattr(rhs.api, name)
        for name in rhs.api.__all__
        if name not in rhs.__all__
    }
    functions_first = sorted((offered | returned).items(), key=lambda e: inspect.isclass(e[1]))
    for name, value in functions_first:
        yield f"## {name}"
        if not inspect.isclass(value):
            yield f"```python\n{_signature(value)}\n```"
        yield from _docstring(value)
        for member, attribute in vars(value).items():
            if isinstance(attribute, property):
                yield f"**`{member}`**: {one_line(attribute.__doc__)}"


def _signature(function: Any) -> str:
    (node,) = ast.parse(textwrap.dedent(inspect.getsource(function))).body
    assert isinstance(node, ast.FunctionDef) and node.returns
    # A comma inside brackets belongs to an annotation.
    arguments = re.split(r", (?![^\[]*\])", ast.unparse(node.args))
    arguments = [argument.replace("=", " = ").replace("'", '"') for argument in arguments]
    returned = ast.unparse(node.returns).strip("'")
    line = f"def {node.name}({', '.join(arguments)}) -> {returned}: ..."
    if len(line) <= LONGEST_LINE:
        return line
    return "\n".join(
        [f"def {node.name}(", *(f"    {a}," for a in arguments), f") -> {returned}: ..."]
    )


def _docstring(value: Any) -> Blocks:
    for paragraph in inspect.cleandoc(value.__doc__).split("\n\n"):
        first, _, rest = paragraph.partition("\n")
        if first not in SECTIONS:
            yield one_line(paragraph)
            continue
        entries = (entry.split(": ", 1) for entry in re.split(r"\n(?=\S)", textwrap.dedent(rest)))
        yield table([SECTIONS[first], "Description"], ([f"`{key}`", text] for key, text in entries))
