"""The package reads as a formula sheet."""

import inspect
import re

import pytest

from pipeflow_lib import physics

PUBLIC = {name: each for name in physics.__all__ if callable(each := getattr(physics, name))}


@pytest.mark.parametrize("name", PUBLIC)
def test_each_gives_its_equation_its_arguments_its_range_its_source_and_an_example(name):
    text = inspect.getdoc(PUBLIC[name])
    for part in "$", "\nRange:\n", "\nSource:\n", "\n>>> ":
        assert part in text, part
    for argument in inspect.signature(PUBLIC[name]).parameters:
        described = re.search(rf"\n    {argument}: (.*(\n        .*)*)", text)
        has_a_unit = (
            r'\b[Ii]n (m|Pa|kg|s|1/s|°C|degrees|inches|revolutions)|pure number|`Fluid`|"\w+'
        )
        assert described and re.search(has_a_unit, " ".join(described[1].split())), argument
