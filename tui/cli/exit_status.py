"""What the program's exit status tells a script."""

from cortante.core.results import Results

SUCCESS = 0
CHECK_FAILED = 1  # only with --strict
BAD_INPUT = 2
FAULT = 70  # of our own
INTERRUPTED = 130  # by Ctrl+C


def strict_status(results: Results) -> int:
    """The status under --strict. Only a failed check counts: a warning, or a check not made, does not."""
    if any(check.status == "fail" for check in results.checks.values()):
        return CHECK_FAILED
    return SUCCESS
