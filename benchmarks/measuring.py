"""Times commands, samples their memory, and states a figure as a ratio to its baseline."""

import json
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from threading import Event, Thread
from typing import ClassVar

import psutil


@dataclass(frozen=True)
class Measured:
    seconds: float
    megabytes: float = 0


@dataclass(frozen=True)
class Figure:
    """Our time against a baseline's, as a row of a Markdown table."""

    HEADER: ClassVar[str] = "| Ours | Baseline | Seconds | Ratio | MB |\n|---|---|---|---|---|"

    what: str
    ours: Measured
    against: str
    baseline: Measured

    def __str__(self) -> str:
        ratio = self.ours.seconds / self.baseline.seconds
        return _row(
            [self.what, self.against, f"{self.ours.seconds:.3g} / {self.baseline.seconds:.3g}"],
            f"{1 / ratio:.1f} times faster" if ratio < 0.2 else f"{ratio:.2f}",
            [self.ours.megabytes, self.baseline.megabytes],
        )


@dataclass(frozen=True)
class Size:
    """Our megabytes against a baseline's, in a row of the same table."""

    what: str
    ours: float
    against: str
    baseline: float

    def __str__(self) -> str:
        ratio = f"{self.ours / self.baseline:.2f}"
        return _row([self.what, self.against, ""], ratio, [self.ours, self.baseline])


def _row(first: list[str], ratio: str, megabytes: list[float]) -> str:
    sizes = " / ".join(f"{size:,.{int(size < 10)}f}" for size in megabytes if size)
    return f"| {' | '.join([*first, ratio, sizes])} |"


def python(
    module: str, *arguments: object, folder: Path, interpreter: Path | str = sys.executable
) -> Measured:
    """Run a module to its end. Memory is the peak of all its processes together."""
    return _measure(module, arguments, folder, interpreter)[0]


def self_timed(
    module: str, *arguments: object, folder: Path, interpreter: Path | str = sys.executable
) -> Measured:
    """Run a module that times its own work, and prints the seconds of each step as JSON."""
    measured, output = _measure(module, arguments, folder, interpreter)
    steps = json.loads(output.splitlines()[-1])
    if len(steps) > 1:
        print_profile(steps)
    return replace(measured, seconds=sum(steps.values()))


def model_seconds(workspace: Path) -> dict[str, float]:
    """The seconds of each model in the last run."""
    log = (workspace / ".rhs/dbt.log").read_text(encoding="utf-8")
    found = re.findall(r"\.(\w+) [ .]*\[OK.* in ([\d.]+)s\]", log)
    steps = {name: float(seconds) for name, seconds in found}
    print_profile(steps)
    return steps


def print_profile(steps: dict[str, float]) -> None:
    slowest = sorted(steps, key=steps.__getitem__, reverse=True)[:8]
    listed = ", ".join(f"{name} {steps[name]:.3f}" for name in slowest)
    print(f"{len(steps)} models in {sum(steps.values()):.3f} s: {listed}", file=sys.stderr)


def median(measure: Callable[[], Measured], times: int = 3) -> Measured:
    return in_turn(measure, times=times)[0]


def in_turn(*measures: Callable[[], Measured], times: int = 3) -> list[Measured]:
    """The median of each. They take turns, so that a change in the machine's speed meets them all."""
    rounds = [[measure() for measure in measures] for _ in range(times)]
    return [
        Measured(sorted(run.seconds for run in runs)[times // 2], max(r.megabytes for r in runs))
        for runs in zip(*rounds, strict=True)
    ]


def _measure(
    module: str,
    arguments: tuple[object, ...],
    folder: Path,
    interpreter: Path | str = sys.executable,
) -> tuple[Measured, str]:
    command = [str(interpreter), "-m", module, *map(str, arguments)]
    peaks, ended = [0], Event()
    with tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = psutil.Popen(
            command, cwd=folder, stdout=subprocess.PIPE, stderr=errors, encoding="utf-8"
        )

        def sample() -> None:
            while not ended.is_set():
                with suppress(psutil.Error):
                    # Finding the children is slow, and would take time from what is measured.
                    family = [process, *process.children(recursive=True)]
                    for _ in range(10):
                        ended.wait(0.05)
                        peaks.append(sum(member.memory_info().rss for member in family))

        Thread(target=sample, daemon=True).start()
        output = process.communicate()[0]
        seconds = time.perf_counter() - start
        ended.set()
        if process.returncode:
            errors.seek(0)
            raise RuntimeError(f"{command} failed:\n{output[-2000:]}{errors.read()[-4000:]}")
    return Measured(seconds, max(peaks) / 1e6), output
