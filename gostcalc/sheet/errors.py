"""The one error that users are meant to meet."""

from gostcalc.sheet.text import Words


class InputError(ValueError):
    """Bad input. `problems` maps each key (or file, or option) to what is wrong with it."""

    def __init__(self, key: str, cause: Words, others: dict[str, Words] | None = None) -> None:
        super().__init__(key, cause, others)
        self.problems = {key: cause} | (others or {})

    def __str__(self) -> str:
        return "\n".join(f"{key}: {cause}" if key else str(cause) for key, cause in self.problems.items())

    def _render_traceback_(self) -> list[str]:
        """IPython shows these lines in place of a traceback."""
        return str(self).splitlines()
