"""Starts the command line. It imports little, so that Ctrl-C is quiet from the first moments."""

import signal
import sys

INTERRUPTED = 130


def main() -> None:
    """Libraries turn Ctrl-C into errors of their own, so what counts is that the signal came."""
    signals = []

    def interrupt(number: int, frame: object) -> None:
        signals.append(number)
        raise KeyboardInterrupt

    try:
        if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:
            signal.signal(signal.SIGINT, interrupt)
        from rhs import app

        app.main()
    except BaseException:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # The command is over.
        if not signals:
            raise
        print("Interrupted.", file=sys.stderr)
        sys.exit(INTERRUPTED)


if __name__ == "__main__":
    main()
