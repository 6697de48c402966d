"""The host for web pages and slides: plain data in, and a frame out."""

from functools import cache
from typing import Any

from ..support.errors import InputError
from .controls import Control, Slider
from .stage import Scene, Stage


def setting(control: Control, value: Any) -> dict[str, Any]:
    """A value, with what its box and its handle should show."""
    if isinstance(control, Slider):
        return {"value": value, "text": control.text(value), "stop": control.nearest_stop(value)}
    return {"value": value, "text": value}


class Showing:
    """It answers the requests of a page."""

    def __init__(self, shown: Scene) -> None:
        self._shown, self._values = shown, shown.defaults
        self.stage = cache(lambda narrow: Stage(shown, narrow))

    def frame(
        self,
        given: dict[str, Any],
        action: str | None = None,
        narrow: bool = False,
        background: bool = False,
        last: dict[str, Any] | None = None,
    ) -> dict[str, Any]:
        """That for these values, be they numbers or typed text, after any `action`.

        A value that cannot be used gives way to that of the `last` frame that the reader saw.
        """
        controls, remarks = self._shown.controls, []
        self._values |= {name: controls[name].accept(x) for name, x in (last or {}).items()}
        for name, control in controls.items():
            try:
                self._values[name] = control.accept(given.get(name, control.default))
            except InputError as reason:  # so it keeps the value that it had
                remarks.append(str(reason))
        if action and not remarks:
            try:
                remarks.append(self._shown.actions[action](self._values))
            except (InputError, OSError) as reason:
                remarks.append(str(reason))
        frame = self.stage(narrow).frame(self._values)
        return {
            "background": self.stage(narrow).background if background else None,
            "pieces": frame.pieces,
            "readout": list(frame.readout.items()),
            "settings": {name: setting(controls[name], x) for name, x in self._values.items()},
            "remark": " ".join(remarks),
        }
