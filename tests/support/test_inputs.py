import math
from fractions import Fraction

import pytest

import pipeflow_lib as pf
from pipeflow_lib import physics

units = pf.units
WATER = pf.water(celsius=20)
PIPE = {"length": 10, "diameter": 0.05, "roughness": 0.26e-3}
NONSENSE = [-1, math.nan, math.inf, "0.05", None, True, 1j, [1, "a"], [1, [2]], 3 * units.kg]


@pytest.mark.parametrize("value", NONSENSE, ids=repr)
@pytest.mark.parametrize("name", ["length", "diameter", "roughness", "minor_loss"])
def test_a_bad_size_is_named(name, value):
    with pytest.raises(pf.InputError, match=name):
        pf.Pipe(**PIPE | {name: value})


@pytest.mark.parametrize("value", [0, *NONSENSE], ids=repr)
@pytest.mark.parametrize(
    ("name", "call"),
    [
        ("diameter", lambda x: pf.Pipe(**PIPE | {"diameter": x})),
        ("reynolds", pf.friction_factor),
        ("reynolds", physics.blasius),
        ("reynolds", physics.haaland),
        ("density", lambda x: pf.Fluid(x, dynamic_viscosity=1e-3)),
        ("kinematic_viscosity", lambda x: pf.Fluid(1000, kinematic_viscosity=x)),
        ("factor", pf.FixedFactor),
    ],
)
def test_what_must_be_positive_is_named(name, call, value):
    with pytest.raises(pf.InputError, match=name):
        call(value)


@pytest.mark.parametrize(("roughness", "diameter"), [(0.26, 0.05), (0.045, 0.5), (0.26, 2)])
def test_roughness_in_millimetres(roughness, diameter):
    with pytest.raises(pf.InputError, match=f"roughness .* did you mean {roughness}e-3"):
        pf.Pipe(length=1, diameter=diameter, roughness=roughness)


def test_roughness_in_millimetres_while_sizing():
    with pytest.raises(pf.InputError, match=r"roughness .* did you mean 0\.26e-3"):
        pf.required_diameter(WATER, length=500, roughness=0.26, flow_rate=0.2, head_loss=117)


@pytest.mark.parametrize("fluid", [pf.water, pf.air])
def test_kelvin_given_as_celsius(fluid):
    with pytest.raises(pf.InputError, match=r"celsius is 293.*kelvin.*19\.85"):
        fluid(celsius=293)


def test_dynamic_viscosity_given_as_kinematic():
    with pytest.raises(pf.InputError, match="kinematic_viscosity is 1 cP"):
        pf.Fluid(1000, kinematic_viscosity=1 * units.cP)


def test_quantities_are_converted_even_in_a_list_or_as_a_ratio():
    assert physics.circle_area([2 * units.inch, 0.0508]) == pytest.approx([0.00202683] * 2)
    ratio = (0.26 * units.mm) / (0.13 * units.m)
    assert pf.friction_factor(5.5e5, ratio) == pytest.approx(0.02376, rel=1e-3)
    assert physics.laminar_factor(Fraction(1600)) == 0.04


def test_arrays_that_do_not_pair_off():
    with pytest.raises(pf.InputError, match="reynolds has shape"):
        pf.friction_factor([1e4, 1e5], [0, 1e-3, 1e-2])


def test_swapped_pipe_and_fluid():
    with pytest.raises(pf.InputError, match="pipe comes first"):
        pf.head_loss(WATER, pf.Pipe(**PIPE), flow_rate=1e-3)


@pytest.mark.parametrize("wall", [{}, {"roughness": 0, "friction": pf.FixedFactor(0.02)}])
def test_a_pipe_has_no_default_wall(wall):
    with pytest.raises(pf.InputError, match="exactly one of roughness"):
        pf.Pipe(length=1, diameter=0.1, **wall)


def test_an_unknown_material_gets_the_nearest_names():
    assert physics.wall_roughness(" Cast  Iron") == pytest.approx(0.26e-3)
    with pytest.raises(pf.InputError, match="Did you mean 'galvanised iron'"):
        physics.wall_roughness("galvanized iron")
