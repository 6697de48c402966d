import pytest

import pipeflow_lib as pf
from pipeflow_lib import physics
from pipeflow_lib.physics import loss_coefficient


@pytest.mark.parametrize(
    ("name", "options", "k"),
    [
        ("Sharp Inlet", {}, 0.5),
        ("90 elbow", {"joint": "threaded"}, 0.9),
        ("tee branch", {"joint": "flanged"}, 1.0),
        ("45° elbow", {}, 0.4),
        ("gate valve 3/4 closed", {}, 17),
        ("globe valve", {"joint": "screwed", "inches": 0.5}, 14),
        ("90° elbow", {"joint": "screwed", "inches": 50.8 * pf.units.mm}, 0.95),
        ("long return bend", {"inches": 20}, 0.10),
        ("gate valve", {"joint": "flanged", "inches": 8**0.5}, (0.35 * 0.16) ** 0.5),
    ],
)
def test_the_tables(name, options, k):
    assert loss_coefficient(name, **options) == pytest.approx(k)


@pytest.mark.parametrize(
    ("name", "options", "reply"),
    [
        ("glob valve", {}, "Did you mean 'globe valve'"),
        ("check valve", {}, "'swing check valve' or 'lift check valve'"),
        ("90° elbow", {}, "'screwed' or 'flanged'"),
        ("90° long elbow", {}, "depends on its size"),
        ("union", {"inches": 2}, "any size"),
        ("45° elbow", {"joint": "flanged", "inches": 2}, "must be 'screwed'"),
    ],
)
def test_what_is_not_in_them(name, options, reply):
    with pytest.raises(pf.InputError, match=reply):
        loss_coefficient(name, **options)


def test_a_size_outside_the_table_warns_once_and_takes_the_nearest():
    with pytest.warns(pf.RangeWarning) as caught:
        k = loss_coefficient("globe valve", joint="screwed", inches=[0.05, 12])
    assert len(caught) == 1 and list(k) == [14, 5.7]


def test_an_upside_down_ratio_is_refused():
    with pytest.raises(pf.InputError, match="small diameter over the large"):
        physics.sudden_expansion(2)
