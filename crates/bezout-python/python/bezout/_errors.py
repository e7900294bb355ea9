"""The package's own exception and warning. What the program says in a note is a warning here."""

import sys
import warnings


class DecodingError(ValueError):
    """A word has too many errors to correct, or a sketch too many elements to list."""

    __module__ = "bezout"


class BezoutWarning(UserWarning):
    """Something was assumed about the input, or the result may not be what was wanted."""

    __module__ = "bezout"


def warn(message: str) -> None:
    """Warns at the line that called the package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, BezoutWarning, stacklevel=level)
