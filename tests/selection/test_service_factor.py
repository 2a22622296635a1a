"""The service factor multiplies every load."""

from pytest import approx
from support import duty

from plainbearing import LoadCase


def test_it_is_the_same_as_larger_loads(selector):
    def joint(times, **more):
        cases = [LoadCase(share_percent=80), LoadCase(share_percent=20, radial_load_n=4000 * times)]
        return duty(
            radial_load_n=2000 * times,
            axial_load_n=200 * times,
            peak_load_n=6000 * times,
            tilting_moment_nm=40 * times,
            bearing_count=2,
            bearing_spacing_mm=100,
            load_cases=cases,
            **more,
        )

    factored, larger = (
        selector.evaluate(given, "BB4026DU") for given in (joint(1, service_factor=1.5), joint(1.5))
    )
    assert factored.result.life == larger.result.life
    assert factored.result.verdict == larger.result.verdict


def test_the_trail_shows_it(selector):
    result = selector.evaluate(duty(service_factor=1.2), "4030DU").result
    assert result.specific_load_mpa == approx(1.2 * 5000 / (40 * 30))
    assert (result.trail[0].id, result.trail[0].value) == ("formula.service-factor", 1.2)
