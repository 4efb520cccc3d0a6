"""What an archive may hold."""

from pathlib import Path

from rhs.errors import RhsError

MOST_PACKED, MOST_UNPACKED = 50 * 2**20, 200 * 2**20
MOST_MEMBERS = 500


def member_of(table: str) -> str:
    return f"seeds/{table}.csv"


def check_size(path: Path, size: int, most: int) -> None:
    if size > most:
        state = "packed" if most == MOST_PACKED else "unpacked"
        raise RhsError(
            f"{path} holds {size / 2**20:,.0f} MB {state}, and an archive's limit is "
            f"{most // 2**20} MB."
        )
