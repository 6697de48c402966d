"""The host for JupyterLab: ipywidgets controls over a picture that follows them.

Each frame is drawn inside the slider's own message. The browser sends no further value until
that message is answered, and then sends only the latest. So stale frames are never drawn, and
none queue up on a slow connection. Drawing on a timer or a thread would lose both properties.
"""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from html import escape
from pathlib import Path
from typing import Any

import anywidget
import ipywidgets as widgets
import traitlets

from ..support.errors import InputError
from .controls import Choice, Slider
from .stage import Scene, Stage
from .still import captioned, picture_of, still_bundle
from .style import PRESSURE
from .web_host import setting

_VIEW = "application/vnd.jupyter.widget-view+json"
_WEB = Path(__file__).with_name("web")


class _Picture(anywidget.AnyWidget):
    _esm = "\n".join((_WEB / name).read_text("utf-8") for name in ("picture.js", "widget.js"))
    _css = '[data-jp-theme-light="false"], .vscode-dark { --pf-dark: 1; }'
    alt = traitlets.Unicode().tag(sync=True)
    background = traitlets.Dict().tag(sync=True)
    frame = traitlets.Unicode().tag(sync=True)  # as JSON, which is much quicker to send
    narrow = traitlets.Bool().tag(sync=True)  # this and the next are set by the browser
    wanted = traitlets.Dict().tag(sync=True)


def bundle(shown: Scene) -> tuple[dict[str, Any], dict[str, Any]]:
    """The live panel and its still in one output. Each viewer shows the best that it can."""
    panel = Panel(shown)
    settings = {c.label: c.describe(panel.values[name]) for name, c in shown.controls.items()}
    readout = panel.frame.readout
    still = captioned(picture_of(panel.stage(False).figure), settings, readout)
    data, metadata = still_bundle(still, shown.alt)
    if not shown.varies_with_data:  # nbval compares this text
        data["text/plain"] = "\n".join([shown.alt, *(f"{k}: {v}" for k, v in readout.items())])
    data[_VIEW] = panel.box._repr_mimebundle_()[_VIEW]
    return data, metadata


class Panel:
    def __init__(self, shown: Scene) -> None:
        self._shown = shown
        self.stage = cache(lambda narrow: Stage(shown, narrow))
        self._echoing = False
        self.values = shown.defaults
        self.handles: dict[str, Any] = {}
        self.boxes: dict[str, Any] = {}
        self.picture = _Picture(alt=shown.alt)
        self.picture.observe(lambda _: self._set(self.values), "narrow")
        self.picture.observe(lambda change: self._follow(change.new), "wanted")
        self.readout = widgets.HTML(layout={"flex": "1 1 0"})
        self.readout.add_class("pipeflow-readout")
        self.reset = widgets.Button(description="Reset", icon="undo", layout={"width": "88px"})
        self.reset.on_click(lambda _: self._set(shown.defaults))
        self.buttons = {name: widgets.Button(description=name) for name in shown.actions}
        for button in self.buttons.values():
            button.on_click(lambda pressed: self._act(pressed.description))
        rows = [
            self._slider(name, control)
            if isinstance(control, Slider)
            else self._menu(name, control)
            for name, control in shown.controls.items()
        ]
        two_abreast = "repeat(auto-fit, minmax(min(380px, 100%), 1fr))"
        columns = {"grid_template_columns": two_abreast if len(rows) > 3 else "100%"}
        self.box = widgets.VBox(
            [
                widgets.GridBox(rows, layout=columns),
                # The read-out stands above the picture, to be in view on a small screen.
                widgets.HBox([self.readout, *self.buttons.values(), self.reset]),
                self.picture,
            ],
            layout={"max_width": "800px"},
        )
        self.box.add_class("pipeflow-explorer")
        self._set(self.values)
        # Room for the read-out to wrap, so that the picture holds still as the numbers change.
        characters = sum(len(name + value) + 6 for name, value in self.frame.readout.items())
        self.readout.layout.min_height = f"{26 * (1 + characters // 72) + 4}px"

    def _slider(self, name: str, control: Slider) -> Any:
        handle = widgets.IntSlider(
            max=len(control.stops) - 1,
            readout=False,
            tooltip=control.label,
            layout={"flex": "1 1 0", "min_width": "60px", "width": "auto"},
        )
        box = widgets.Text(continuous_update=False, tooltip=control.label, layout={"width": "72px"})
        handle.observe(lambda change: self._take(name, control.stops[change.new]), "value")
        box.observe(lambda change: self._take(name, change.new), "value")
        self.handles[name], self.boxes[name] = handle, box
        unit = widgets.Label(control.unit, layout={"width": "48px"})
        return widgets.HBox([_label(control.label), handle, box, unit])

    def _menu(self, name: str, control: Choice) -> Any:
        layout = {"flex": "1 1 0", "margin": "2px 54px 2px 2px"}
        menu = widgets.Dropdown(options=control.stops, tooltip=control.label, layout=layout)
        menu.observe(lambda change: self._take(name, change.new), "value")
        self.handles[name] = menu
        return widgets.HBox([_label(control.label), menu])

    def _take(self, name: str, given: object) -> None:
        if self._echoing:
            return
        if getattr(self._shown.controls[name], "plays", False):
            self.picture.send("pause")
        try:
            self._set(self.values | {name: self._shown.controls[name].accept(given)})
        except InputError as reason:
            self._show_values()
            self._show_readout(str(reason))

    def _follow(self, wanted: dict[str, Any]) -> None:
        """Set the controls as a handle, or a playing clock, asks."""
        controls = self._shown.controls
        values = self.values | {
            name: controls[name].stops[to["stop"]] if "stop" in to else to["value"]
            for name, to in wanted["controls"].items()
        }
        if values != self.values:
            self._set(values, announce=not wanted.get("playing"))

    def _act(self, name: str) -> None:
        try:
            remark = self._shown.actions[name](self.values)
        except (InputError, OSError) as reason:
            remark = str(reason)
        self._set(self.values)
        self._show_readout(remark)

    def _set(self, values: dict[str, Any], announce: bool = True) -> None:
        self.values = values
        self._show_values()
        stage, controls = self.stage(self.picture.narrow), self._shown.controls
        self.frame = stage.frame(values)
        settings = {name: setting(controls[name], value) for name, value in values.items()}
        with self.picture.hold_sync():
            self.picture.background = stage.background
            self.picture.frame = json.dumps({"pieces": self.frame.pieces, "settings": settings})
        self._show_readout(announce=announce)

    def _show_values(self) -> None:
        with self._echo():
            for name, control in self._shown.controls.items():
                value = self.values[name]
                if isinstance(control, Slider):
                    self.handles[name].value = control.nearest_stop(value)
                    self.boxes[name].value = control.text(value)
                else:
                    self.handles[name].value = value

    def _show_readout(self, remark: str = "", announce: bool = True) -> None:
        alert = ""
        if remark:
            alert = f'<div role="alert" style="color:{PRESSURE}">{escape(remark)}</div>'
        entries = "".join(
            f"<span>{escape(name)}: <b>{escape(value)}</b></span> "
            for name, value in self.frame.readout.items()
        )
        style = "display:flex;flex-wrap:wrap;gap:0 1.6em;font-size:1.15em;line-height:1.6"
        role = "status" if announce else "timer"  # which a screen reader does not read out
        self.readout.value = f'{alert}<div role="{role}" style="{style}">{entries}</div>'

    @contextmanager
    def _echo(self) -> Iterator[None]:
        """While a box is made to agree with its slider, neither change is the reader's."""
        self._echoing = True
        try:
            yield
        finally:
            self._echoing = False


def _label(text: str) -> Any:
    return widgets.Label(text, layout={"width": "124px", "flex": "none"})
