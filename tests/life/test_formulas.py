"""Each formula on plain floats. The figures are the handbooks' or are worked beside the test."""

import math

from pytest import approx

from plainbearing.life import fiber, loading, metal_polymer, mixed, spherical


def test_specific_loads_and_speeds_of_the_du_examples():
    assert loading.projected_load(5000, 30, 40) == approx(4.17, rel=1e-3)
    assert loading.washer_load(6500, 62, 38) == approx(3.45, rel=1e-3)
    assert loading.flange_load(250, 23, 15) == approx(20.55, rel=1e-3)
    assert loading.mean_speed_rpm(20, 150) == approx(33.33, rel=1e-3)
    assert loading.turning_speed(40, 50) == approx(0.105, rel=5e-3)


def test_a_stroke_is_covered_twice_in_a_cycle():
    assert loading.stroking_speed(300, 10) == approx(0.1)  # 6 m a minute


def test_the_first_du_example():
    high_load = metal_polymer.high_load_factor(4.17, 140)
    pu = metal_polymer.modified_pu("bore", 5000, 50, 30, high_load, 0.85)
    assert (high_load, pu) == approx((0.97, 0.53), rel=2e-3)
    assert metal_polymer.wear_life(615, pu, 200, 1) == approx(960, rel=2e-3)


def test_an_overloaded_bush_has_no_life():
    pu = metal_polymer.modified_pu(
        "bore", 5000, 50, 30, metal_polymer.high_load_factor(150, 140), 1
    )
    assert metal_polymer.wear_life(615, pu, 200, 1) == 0


def test_a_slideway():
    area = metal_polymer.slideway_area_factor(100, 20, 1400, 140)  # 2000 − 10
    pace = metal_polymer.slideway_speed_factor(420, 1, 1400, 0.05)  # 420 / 70
    contact = metal_polymer.slideway_contact_factor(100, 300)
    assert (area, pace, contact) == approx((1990, 6, 0.25))
    assert metal_polymer.slideway_life(area * pace * contact, 200, 1) == approx(2785)


def test_the_gar_fil_example():
    high_load = fiber.high_load_factor(62.5, 138, 1.05)
    assert high_load == approx(0.531, rel=1e-3)
    assert fiber.cyclic_life(2.4e6, 0.438, high_load, 0.9 * 1.2 * 0.98) == approx(3.1e6, rel=1e-2)


def test_edge_stress_in_full_contact_and_with_one_end_lifted():
    assert fiber.edge_stress(100, 120) == approx(160)
    assert fiber.edge_stress(25, 200) == approx(100)  # √(2 × 200 × 25)


def test_a_spherical_bushing():
    assert spherical.equivalent_load(1000, 150, 2) == 1300
    assert spherical.contact_pressure(6350, 63500) == approx(10)
    assert spherical.sliding_velocity(36, 20, 60) == approx(25.14, rel=1e-3)
    assert spherical.steel_life(75, 36, 20, 63500, 6350) == approx(318000 * 75 / 120 * 100)
    assert spherical.ptfe_life(0.2, 30000, 10, 5) == approx(200040)


def test_damage_adds_up_linearly():
    assert mixed.mixed_life([(0.5, 1000), (0.5, 3000)]) == approx(1500)
    assert mixed.mixed_life([(0.25, 1000), (0.75, math.inf)]) == approx(4000)
    assert mixed.mixed_life([(0.01, 0), (0.99, 1e6)]) == 0
