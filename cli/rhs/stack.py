"""A way round a slowness of CPython, which can double the time of a deep import."""

from collections.abc import Callable
from typing import Any, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])


def with_roomy_stack(function: Function) -> Function:
    """Let all that a function calls run in one piece of Python's stack.

    CPython allocates its stack in pieces of 16 kB, and frees one each time a call returns across its
    edge. A frame that asks for more gets a larger piece, with as much again to spare.
    """
    function.__code__ = function.__code__.replace(co_stacksize=2**16)
    return function
