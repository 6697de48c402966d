"""What deserves a second look in a measured point."""

from ...numerics.colebrook import fast_colebrook
from ...physics import LAMINAR_LIMIT, TURBULENT_LIMIT, laminar_entrance, turbulent_entrance

_TOO_SMALL = (
    "Is that the radius? Given in place of the diameter, it makes f 32 times too small. Or is the "
    "manometer's liquid mercury? Taken for water, it makes f 12.6 times too small."
)
_TOO_LARGE = (
    "Is the diameter right? Doubling a so-called radius that was really the diameter makes f·Re 16 "
    "times too large. If it is right, check the units."
)


def of(
    reynolds: float, factor: float, uncertainty: float, tap_in_diameters: float | None
) -> list[str]:
    found, ratio = [], factor * reynolds / 64
    leeway = max(0.2, 2 * uncertainty / factor)
    if LAMINAR_LIMIT < reynolds < TURBULENT_LIMIT:
        found.append("The flow is in transition, where no formula is reliable.")
    if tap_in_diameters is not None and tap_in_diameters < entrance(reynolds):
        found.append("The first tap is inside the entrance length, which makes f too high.")
    if reynolds < TURBULENT_LIMIT:
        if ratio < 1 / 6:
            found.append(f"f·Re is far below 64. {_TOO_SMALL}")
        elif ratio > 6:
            found.append(f"f·Re is far above 64. {_TOO_LARGE}")
        elif ratio < 1 - leeway:
            found.append(
                "f·Re is well below 64, which no real flow can do. Check the diameter first."
            )
        elif ratio > 1 + leeway and reynolds <= LAMINAR_LIMIT:
            found.append("f·Re is well above 64. Look for an entrance effect, a bubble or a bend.")
        return found
    smooth = factor / float(fast_colebrook(reynolds, 0.0))
    if smooth < 1 / 6:
        found.append(f"f is far below the smooth-pipe curve. {_TOO_SMALL}")
    elif smooth < 1 - leeway / 2:
        found.append(
            "f is below the smooth-pipe curve. Check the diameter. Or is the flow partly laminar?"
        )
    elif factor > 0.1:
        found.append(f"f is above the top of the Moody chart. {_TOO_LARGE}")
    return found


def entrance(reynolds: float) -> float:
    """In diameters. In transition, that of the longest laminar flow."""
    if reynolds < TURBULENT_LIMIT:
        return laminar_entrance(min(reynolds, LAMINAR_LIMIT))
    return turbulent_entrance(reynolds)
