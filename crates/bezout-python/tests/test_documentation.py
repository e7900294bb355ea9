"""The examples in the manual, the README and the docstrings print what they say."""

import doctest
from pathlib import Path

import bezout
import pytest

PACKAGE = Path(__file__).parents[1]


@pytest.mark.parametrize("page", ["README.md", "../../docs/python.md"])
def test_page(page: str) -> None:
    # A closing fence would pass for part of the expected output.
    text = (PACKAGE / page).read_text(encoding="utf-8").replace("```", "")
    examples = doctest.DocTestParser().get_doctest(text, {}, page, page, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert attempted > 0
    assert failed == 0


def test_docstrings() -> None:
    assert doctest.testmod(bezout) == (0, 2)
    assert [name for name in bezout.__all__ if not getattr(bezout, name).__doc__] == []
