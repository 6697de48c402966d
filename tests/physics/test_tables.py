"""Every value of the tables, against the teaching notes from which the course takes them."""

import pytest

from pipeflow_lib import physics
from pipeflow_lib.physics.fittings import ANY_SIZE, BY_SIZE
from pipeflow_lib.physics.materials import WALLS

MILLIMETRES = """glass 0; drawn plastic 0.0015; copper tube 0.0015; brass tube 0.0015;
stainless steel 0.002; smoothed rubber 0.01; commercial steel 0.045; wrought iron 0.046;
sheet steel 0.05; asphalted cast iron 0.12; galvanised iron 0.15; cast iron 0.26; wood stave 0.5;
rusted steel 2; riveted steel 3; concrete, smoothed 0.04; concrete, steel forms 0.18;
concrete, good joints 0.36; concrete, form marks 0.60; concrete, rough 2"""

ONE_K = """re-entrant inlet 0.8; sharp inlet 0.5; slightly rounded inlet 0.12;
well-rounded inlet 0.03; bell-mouth inlet 0.04; exit 1; 45° elbow 0.4; union 0.08; mitre bend 1.1;
mitre bend with vanes 0.2; globe valve 10; angle valve 5; ball valve 0.05; gate valve 0.2;
rotary valve 10; swing check valve 2; lift check valve 12; ball check valve 70;
gate valve, 1/4 closed 0.3; gate valve, 1/2 closed 2.1; gate valve, 3/4 closed 17"""
FLANGED_AND_THREADED = {
    **{"90° elbow": (0.3, 0.9), "return bend": (0.2, 1.5)},
    **{"tee, branch": (1.0, 2.0), "tee, line": (0.2, 0.9)},
}

COLUMNS = [*(("screwed", n) for n in (0.5, 1, 2, 4)), *(("flanged", n) for n in (1, 2, 4, 8, 20))]
BY_NOMINAL_SIZE = """
globe valve       | 14   8.2  6.9  5.7  13   8.5  6.0  5.8  5.5
gate valve        | 0.30 0.24 0.16 0.11 0.80 0.35 0.16 0.07 0.03
swing check valve | 5.1  2.9  2.1  2.0  2.0  2.0  2.0  2.0  2.0
angle valve       | 9.0  4.7  2.0  1.0  4.5  2.4  2.0  2.0  2.0
45° elbow         | 0.39 0.32 0.30 0.29 -    -    -    -    -
45° long elbow    | -    -    -    -    0.21 0.20 0.19 0.16 0.14
90° elbow         | 2.0  1.5  0.95 0.64 0.50 0.39 0.30 0.26 0.21
90° long elbow    | 1.0  0.72 0.41 0.23 0.40 0.30 0.19 0.15 0.10
return bend       | 2.0  1.5  0.95 0.64 0.41 0.35 0.30 0.25 0.20
long return bend  | -    -    -    -    0.40 0.30 0.21 0.15 0.10
tee, line         | 0.90 0.90 0.90 0.90 0.24 0.19 0.14 0.10 0.07
tee, branch       | 2.4  1.8  1.4  1.1  1.0  0.80 0.64 0.58 0.41
"""


def listed(text):
    pairs = (entry.strip().rsplit(" ", 1) for entry in text.split(";"))
    return {name: float(value) for name, value in pairs}


def test_roughness():
    ours = {name: 1000 * physics.wall_roughness(name) for name in WALLS}
    assert ours == pytest.approx(listed(MILLIMETRES))


def test_k_for_any_size():
    for name, expected in FLANGED_AND_THREADED.items():
        ours = tuple(physics.loss_coefficient(name, joint=j) for j in ("flanged", "threaded"))
        assert ours == expected, name
    rest = ANY_SIZE.keys() - FLANGED_AND_THREADED
    assert {name: physics.loss_coefficient(name) for name in rest} == listed(ONE_K)


def test_k_by_size():
    rows = [row.split("|") for row in BY_NOMINAL_SIZE.strip().splitlines()]
    assert {name.strip() for name, _ in rows} == set(BY_SIZE)
    for name, values in rows:
        for (joint, inches), k in zip(COLUMNS, values.split(), strict=True):
            if k != "-":
                assert physics.loss_coefficient(name, joint=joint, inches=inches) == float(k), name


def test_cones():
    assert physics.diffuser([0.2, 0.4, 0.6, 0.8]) == pytest.approx([0.30, 0.25, 0.15, 0.10])
    assert physics.conical_contraction([20, 45, 60]) == pytest.approx([0.02, 0.04, 0.07])


def test_nikuradses_limits_of_a_smooth_and_a_fully_rough_wall():
    expected = ["smooth", "partly rough", "partly rough", "fully rough"]
    assert list(physics.wall_regime([4.9, 5.1, 69, 71])) == expected
