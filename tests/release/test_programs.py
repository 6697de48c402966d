"""A program that was written against a release still runs."""

import dataclasses
import inspect
import pkgutil

import numpy as np
import pytest

import pipeflow_lib as pf
from pipeflow_lib.cli import main, parse

POSITIONAL = "POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD"


def found(name):
    owner, _, last = name.rpartition(".")
    if ":" in owner and dataclasses.is_dataclass(kind := pkgutil.resolve_name(owner)):
        fields = {field.name: field for field in dataclasses.fields(kind)}
        if last in fields:
            return fields[last]
    return pkgutil.resolve_name(name)


def test_every_name_is_there_and_takes_the_same_arguments(recorded):
    for name, released in recorded("names").items():
        thing = found(name)
        if not isinstance(released, list):
            continue
        now = dict(inspect.signature(thing).parameters)
        places = [each.name for each in now.values() if each.kind.name in POSITIONAL]
        for place, (argument, kind, default) in enumerate(released):
            assert argument in now, (name, argument)
            parameter = now.pop(argument)
            assert parameter.kind.name in (kind, "POSITIONAL_OR_KEYWORD"), (name, argument)
            assert kind not in POSITIONAL or places[place] == argument, (name, argument)
            assert default in (None, repr(parameter.default)), (name, argument)
        for added in now.values():
            assert added.default is not added.empty or "VAR" in added.kind.name, (name, added)


def test_every_explorer_takes_the_same_settings(recorded):
    """A link to a case holds these names and values too."""
    for name, released in recorded("names").items():
        if isinstance(released, dict):
            explorer = found(name)
            for control, (unit, *values) in released.items():
                assert getattr(explorer.controls[control], "unit", None) == unit, (name, control)
                for value in values:
                    assert explorer(**{control: value}).defaults[control] == value


def test_results_have_the_same_attributes():
    water, pipe = pf.water(20), pf.Pipe(length=100, diameter=0.1, friction=pf.FixedFactor(0.02))
    speed = 0.01 / (np.pi * 0.05**2)
    loss = 20 * speed**2 / (2 * 9.80665)
    line = pf.Pipeline(water, [pipe]).solve(flow_rate=0.01, inlet_head=10)
    assert (line.total_loss, line.outlet_head) == pytest.approx((loss, 10 - loss))
    arrays = "distance", "elevation", "energy_line", "hydraulic_line", "pressure"
    assert len({len(getattr(line, name)) for name in arrays}) == 1
    assert line.steps and not line.cavitates
    network = pf.Network(water)
    network.add_reservoir("A", head=10)
    network.add_junction("B", elevation=0, demand=0.01)
    network.add_pipe("AB", "A", "B", pipe)
    solution = network.solve()
    names = "flow_rate", "velocity", "friction_factor", "head_loss"
    values = [getattr(solution, name)["AB"] for name in names]
    assert values == pytest.approx([0.01, speed, 0.02, loss])
    assert solution.head["B"] == pytest.approx(10 - loss) and network.nodes["B"].elevation == 0
    assert solution.reynolds["AB"] == pytest.approx(speed * 0.1 / water.kinematic_viscosity)
    assert solution.pressure["B"] > 0 and solution.iterations > 0
    assert max(solution.mass_residual, solution.head_residual) < 1e-6
    assert not solution.negative_pressures and not solution.warnings
    assert water.density * water.kinematic_viscosity == pytest.approx(water.dynamic_viscosity)
    assert (2 * pf.units.inch).m_as("mm") == pytest.approx(50.8)


def test_every_command_has_the_same_flags(recorded, capsys):
    for command, flags in recorded("commands").items():
        with pytest.raises(SystemExit, match="0"):
            main([command, "--help"])
        words = capsys.readouterr().out.replace(",", " ").split()
        assert set(flags) <= set(words), command


@pytest.mark.parametrize(
    "line",
    [
        *["start", "start here --port 8890", "copy", "copy here", "book", "present 05", "pdf"],
        *["fetch-data", "benchmark", "network a.inp", "reduce a.csv --diameter 4mm --length 1m"],
        *["handout hw01 --out a", "grade hw01 a.zip --roster a.csv --out a"],
    ],
)
def test_no_command_needs_more_than_it_did(line):
    assert callable(parse(line.split()).run)
