"""Words of a command that the user may copy, as sh, cmd and PowerShell all read them."""

import os
import re
import shlex


def quoted(word: str) -> str:
    """Double quotes serve all three. A word that sh would expand within them is quoted for it alone."""
    if re.fullmatch(r"[\w./:=+-]+", word):
        return word
    if os.name == "nt":
        return '"' + word.replace('"', '""') + '"'
    return shlex.quote(word) if re.search(r'["$`!\\]', word) else f'"{word}"'
