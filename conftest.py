"""What the examples in the library's docstrings start from."""

from dataclasses import replace

import pytest

from plainbearing import Duty, Selector


@pytest.fixture(autouse=True, scope="session")
def example_names(doctest_namespace):
    duty = Duty(shaft_diameter_mm=40, radial_load_n=5000, motion="rotating", speed_rpm=50)
    doctest_namespace.update(selector=Selector(), duty=duty, replace=replace)
