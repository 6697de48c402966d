"""Networks of pipes, pumps and valves. Read `network.py`, `newton.py`, and then `states.py`."""
