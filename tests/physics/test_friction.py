import warnings

import fluids
import mpmath
import numpy as np
import pytest

import pipeflow_lib as pf
from pipeflow_lib import physics


def exact_colebrook(reynolds, roughness):
    with mpmath.workdps(40):
        a, b = mpmath.mpf(roughness) / mpmath.mpf("3.7"), mpmath.mpf("2.51") / reynolds
        return float(mpmath.findroot(lambda x: x + 2 * mpmath.log10(a + b * x), 7) ** -2)


@pytest.mark.parametrize("roughness", [0, *np.geomspace(1e-8, 0.05, 14)])
def test_colebrook_agrees_with_mpmath(roughness):
    reynolds = np.geomspace(4000, 1e8, 25)
    exact = [exact_colebrook(re, roughness) for re in reynolds]
    np.testing.assert_allclose(pf.friction_factor(reynolds, roughness), exact, rtol=1e-12)
    np.testing.assert_allclose(physics.colebrook(reynolds, roughness), exact, rtol=1e-12)


@pytest.mark.parametrize(
    ("reynolds", "roughness", "expected"),
    [(5.5e5, 0.002, 0.02376), (6e4, 0.0002, 0.02084), (6e4, 0, 0.02007), (3e6, 0.0052, 0.03076)],
)
def test_textbook_points(reynolds, roughness, expected):
    assert pf.friction_factor(reynolds, roughness) == pytest.approx(expected, rel=1e-3)
    by_hand = physics.colebrook_iterates(reynolds, roughness)
    assert by_hand[-1] == pytest.approx(expected, rel=1e-3)


def test_laminar_flow_ignores_roughness():
    assert pf.friction_factor(2300, 0.04) == pytest.approx(64 / 2300)


@pytest.mark.parametrize("roughness", [0, 1e-3, 0.05])
def test_the_bridge_is_continuous_and_the_loss_rises_across_it(roughness):
    reynolds = np.linspace(2000, 4500, 25001)
    factor = pf.friction_factor(reynolds, roughness)
    assert np.max(abs(np.diff(np.log(factor)))) < 1e-4
    assert np.all(np.diff(factor * reynolds**2) > 0)


def test_arrays_longer_than_a_block_keep_their_shape_and_order():
    reynolds, roughness = np.geomspace(4e3, 1e8, 200)[:, None], np.linspace(0, 0.05, 100)
    factors = pf.friction_factor(reynolds, roughness)
    assert factors.shape == (200, 100)
    assert factors[150, 70] == pytest.approx(exact_colebrook(reynolds[150, 0], roughness[70]))


@pytest.mark.parametrize(
    ("ours", "theirs", "tolerance"),
    [
        (physics.haaland, fluids.friction.Haaland, 1e-12),
        (physics.swamee_jain, fluids.friction.Swamee_Jain_1976, 1e-5),  # it has (6.97/Re)^0.9
    ],
)
@pytest.mark.parametrize("point", [(5e3, 0), (1e5, 1e-4), (1e7, 0.03)])
def test_explicit_formulas_agree_with_fluids(ours, theirs, tolerance, point):
    assert ours(*point) == pytest.approx(theirs(*point), rel=tolerance)


def test_limits_of_colebrooks_equation():
    assert physics.fully_rough(0.01) == pytest.approx(fluids.friction.Colebrook(1e14, 0.01))
    assert physics.blasius(5e4) == pytest.approx(fluids.friction.Blasius(5e4))
    f = physics.prandtl(1e6)
    assert f**-0.5 == pytest.approx(2 * np.log10(1e6 * f**0.5) - 0.8, rel=1e-12)
    assert physics.smooth_explicit(1e6) == pytest.approx(fluids.friction.Haaland(1e6, 0))


@pytest.mark.parametrize(
    "call",
    [
        lambda: physics.blasius(np.geomspace(1e3, 1e7, 50)),
        lambda: physics.haaland(np.geomspace(1e3, 1e9, 50), 0.08),
        lambda: physics.swamee_jain(np.geomspace(1e3, 1e9, 50), 0.08),
        lambda: physics.colebrook(np.geomspace(1e3, 1e9, 50), 0.08),
        lambda: physics.prandtl(np.geomspace(1e3, 1e9, 50)),
        lambda: physics.smooth_explicit(np.geomspace(1e3, 1e9, 50)),
        lambda: physics.fully_rough([0.06, 0.07]),
        lambda: physics.laminar_factor([3000, 4000]),
        lambda: physics.saybolt_viscosity([200, 300]),
        lambda: pf.friction_factor(np.geomspace(1e3, 1e9, 50), 0.08),
        lambda: pf.flow_rate(
            pf.Pipe(length=1, diameter=0.01, roughness=8e-4), pf.water(20), [1, 2]
        ),
    ],
)
def test_one_range_warning_per_call_pointing_at_the_caller(call):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        call()
    assert [(w.category, w.filename) for w in caught] == [(pf.RangeWarning, __file__)]
