"""What holds for a whole file: its units, its fluid, its loss formula and its patterns."""

from collections import defaultdict

from ..physics import Fluid
from ..support.ranges import warn
from ..systems.networks.elements import DemandLaw
from .lines import Line, Sections

FOOT = 0.3048
_GALLON, _DAY = 3.785411784e-3, 86_400
_US_FLOWS = {
    "CFS": FOOT**3,
    "GPM": _GALLON / 60,
    "MGD": 1e6 * _GALLON / _DAY,
    "IMGD": 1e6 * 4.54609e-3 / _DAY,
    "AFD": 43_560 * FOOT**3 / _DAY,
}
_SI_FLOWS = {
    "LPS": 1e-3,
    "LPM": 1e-3 / 60,
    "MLD": 1e3 / _DAY,
    "CMH": 1 / 3600,
    "CMD": 1 / _DAY,
    "CMS": 1.0,
}
_WATER = 1.1e-5 * FOOT**2  # the kinematic viscosity that EPANET calls 1
_PSI = FOOT / 0.4333  # as metres of water
_PRESSURES = {"PSI": _PSI, "KPA": _PSI / 6.895, "BAR": _PSI / 0.068948, "METERS": 1, "FEET": FOOT}
# These steer EPANET's own iteration, or concern things that are skipped or refused.
_IRRELEVANT = (
    "QUAL DIFF TRIAL ACCU UNBA TOLER MAP VERI CHECKFREQ MAXCHECK DAMPLIMIT HEADERROR "
    "FLOWCHANGE HTOL QTOL RQTOL SEGM HYDR"
)


class Options:
    """`flow`, `length`, `diameter` and `pressure` each give one of the file's units, in SI."""

    def __init__(self, sections: Sections) -> None:
        self._units, self._pressure_units, self.formula = "GPM", "", "H-W"
        self._gravity, self._viscosity, self.multiplier, self._default_pattern = 1.0, 1.0, 1.0, "1"
        self.emitter_exponent, self.backflow = 0.5, True
        self._oddities: dict[str, dict[int, str]] = defaultdict(dict)
        self._pressure_driven: Line | None = None
        self._limits = {"MIN": 0.0, "EXP": 0.5}
        multiply = [line for line in sections["DEMANDS"] if is_multiplier(line)]
        for line in sorted([*sections["OPTIONS"], *multiply]):
            self._read_option(line)
        if not any(line.says(0, "UNIT") for line in sections["OPTIONS"]):
            warn("The file has no Units line, so like EPANET we take GPM, feet and inches.")
        self.metric = self._units in _SI_FLOWS
        self.flow = (_US_FLOWS | _SI_FLOWS)[self._units]
        self.length, self.diameter = (1.0, 1e-3) if self.metric else (FOOT, FOOT / 12)
        named = self._pressure_units or ("METERS" if self.metric else "PSI")
        of_fluid = named in ("METERS", "FEET")  # a head, and not a true pressure
        self.pressure = _PRESSURES[named] / (1 if of_fluid else self._gravity)
        self.emitter_pressure = 1.0 if self.metric else _PSI / self._gravity
        older = "PSI" if not self.metric else "KPA" if named == "KPA" else "METERS"
        self._older_pressure = _PRESSURES[older] / self._gravity  # what EPANET 2.2 takes
        # A viscosity is relative to water's, unless it is so small that it must be absolute.
        nu = self._viscosity * (_WATER if self._viscosity > 1e-3 else self.length**2)
        self.fluid = Fluid(1000 * self._gravity, kinematic_viscosity=nu)
        self.clock = 0
        self._read_patterns(sections)

    def pattern(self, line: Line, place: int, *, for_demand: bool = False) -> float:
        """The multiplier at time zero of the pattern that is named there, if one is."""
        if line.word(place):
            return line.find(place, "pattern", self._patterns)
        return self._patterns.get(self._default_pattern, 1.0) if for_demand else 1.0

    def demand_law(self) -> DemandLaw | None:
        """Under pressure-driven analysis, how a demand falls with the pressure."""
        if not (line := self._pressure_driven):
            return None
        least, exponent = self._limits["MIN"], self._limits["EXP"]
        full = self._limits.get("REQ", least + 0.1)
        if full <= least or not 0.1 <= exponent <= 3:
            raise line.error(
                "the required pressure must exceed the minimum, and the exponent be from 0.1 to 3."
            )
        self.compare_versions(line, self.pressure)
        return DemandLaw(self.pressure * least, self.pressure * full, exponent)

    def head_of(self, line: Line, place: int) -> float:
        """A pressure that the line gives, as a head in m."""
        self.compare_versions(line, self.pressure)
        return self.pressure * line.number(place, "pressure")

    def compare_versions(self, line: Line, unit: float) -> None:
        if abs(unit / self._older_pressure - 1) > 1e-6:
            remark = "its pressure is read as in EPANET 2.3. In this file's units, 2.2 differs."
            self.odd(line, "pressure", remark)

    def curve(self, points: list[Line]) -> tuple[list[float], list[float]]:
        """Its flow rates and its heads."""
        for point in points:
            point.expect("name", "flow", "head", optional=1)
        flows = [self.flow * point.number(1, "flow") for point in points]
        return flows, [self.length * point.number(2, "head") for point in points]

    def odd(self, line: Line, kind: str, remark: str) -> None:
        """Note a value that EPANET accepts, but that may be a mistake."""
        self._oddities[kind][line.row] = line.placed(remark)

    def warn(self) -> None:
        """Of each kind of odd value, once."""
        for by_row in self._oddities.values():
            first, *more = by_row.values()
            warn(first + (f" The same holds for {len(more)} more of its lines." if more else ""))

    def _read_option(self, line: Line) -> None:
        if line.says(0, "UNIT"):
            self._units = _one_of(line, 1, [*_US_FLOWS, *_SI_FLOWS, "SI"]).replace("SI", "LPS")
        elif line.says(0, "HEADL"):
            self.formula = _one_of(line, 1, ["H-W", "D-W", "C-M"])
        elif line.says(0, "PRES") and line.says(1, "EXP"):
            self._limits["EXP"] = line.number(2, "pressure exponent")
        elif line.says(0, "PRES"):
            self._pressure_units = _one_of(line, 1, list(_PRESSURES))
        elif line.says(0, "BACK") or (line.says(0, "EMIT") and line.says(1, "BACK")):
            self.backflow = _one_of(line, 2, ["YES", "NO"]) == "YES"
        elif line.says(0, "EMIT"):
            self.emitter_exponent = _positive(line, 2, "emitter exponent")
        elif line.says(0, "SPEC"):
            self._gravity = _positive(line, 2, "specific gravity")
        elif line.says(0, "VISC"):
            self._viscosity = _positive(line, 1, "viscosity")
        elif line.says(0, "PATT"):
            self._default_pattern = line.word(1) or self._default_pattern
        elif line.says(0, "DEMAND") and line.says(1, "MODEL"):
            self._pressure_driven = line if _one_of(line, 2, ["DDA", "PDA"]) == "PDA" else None
        elif line.says(0, "MINI", "REQ"):
            self._limits[line.words[0][:3].upper()] = line.number(2, "pressure")
        elif line.says(0, "DEMAND", "MULT"):
            place = 2 if line.says(0, "DEMAND") else 1
            self.multiplier = _positive(line, place, "demand multiplier")
        elif line.says(0, "HYDR") and line.says(1, "USE"):
            raise line.error(
                "HYDRAULICS USE takes the answer from another file, which is not read."
            )
        elif not line.says(0, *_IRRELEVANT.split()):
            raise line.error(f"{line.words[0][:40]!r} is not an option of EPANET.")

    def _read_patterns(self, sections: Sections) -> None:
        start, step = 0, 3600
        for line in sections["TIMES"]:
            if line.says(0, "PATT") and line.says(1, "STAR"):
                start = line.seconds(2)
            elif line.says(0, "PATT"):
                step = line.seconds(2) or 3600
            elif line.says(0, "STAR"):
                self.clock = line.seconds(2 if line.says(1, "CLOCK", "TIME") else 1) % _DAY
        factors: dict[str, list[float]] = defaultdict(list)
        for line in sections["PATTERNS"]:
            places = range(1, len(line.words))
            factors[line.words[0]] += [line.number(place, "multiplier") for place in places]
        self._patterns = {
            name: each[start // step % len(each)] if each else 1.0 for name, each in factors.items()
        }


def is_multiplier(line: Line) -> bool:
    """The old way to give the demand multiplier, among the demands themselves."""
    return line.words[0].upper() in ("MULT", "MULTIPLY")


def _one_of(line: Line, place: int, choices: list[str]) -> str:
    for choice in choices:
        if line.says(place, choice):
            return choice
    raise line.error(f"{line.word(place)[:40]!r} must be one of {', '.join(choices)}.")


def _positive(line: Line, place: int, meaning: str) -> float:
    if (value := line.number(place, meaning)) <= 0:
        raise line.error(f"the {meaning} must be greater than zero.")
    return value
