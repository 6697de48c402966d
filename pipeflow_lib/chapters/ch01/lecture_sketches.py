"""Pictures for chapter 01's lecture alone."""

from ...homework import Sketch, sketch


@sketch("A pipe leads into another of half the diameter.")
def halved(s: Sketch) -> None:
    s.pipe((70, 40), (240, 40), width=56)
    s.taper((240, 40), (280, 40), 56, 28)
    s.pipe((280, 40), (410, 40), width=28)
    s.arrow((120, 48), (185, 48), "Q")
    s.dimension((58, 12), (58, 68), "D", "left")
    s.dimension((422, 26), (422, 54), "D/2", "right")
