"""The host for JupyterLab: ipywidgets controls over a picture that follows them.

Each frame is drawn inside the slider's own message. The browser sends no further value until
that message is answered, and then sends only the latest. So stale frames are never drawn, and
none queue up on a slow connection. Drawing on a timer or a thread would lose both properties.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from typing import Any

import ipywidgets as widgets

from ..support.errors import InputError
from .controls import Choice, Slider
from .stage import Scene, Stage
from .still import captioned, still_bundle
from .style import PRESSURE

_VIEW = "application/vnd.jupyter.widget-view+json"


def bundle(shown: Scene) -> tuple[dict[str, Any], dict[str, Any]]:
    """The live panel and its still in one output. Each viewer shows the best that it can."""
    panel = Panel(shown)
    settings = {c.label: c.describe(panel.values[name]) for name, c in shown.controls.items()}
    readout = panel.frame.readout
    data, metadata = still_bundle(captioned(panel.frame.picture, settings, readout), shown.alt)
    if not shown.varies_with_data:  # nbval compares this text
        data["text/plain"] = "\n".join([shown.alt, *(f"{k}: {v}" for k, v in readout.items())])
    data[_VIEW] = panel.box._repr_mimebundle_()[_VIEW]
    return data, metadata


class Panel:
    def __init__(self, shown: Scene) -> None:
        self._shown, self._stage = shown, Stage(shown)
        self._echoing = False
        self.values = shown.defaults
        self.handles: dict[str, Any] = {}
        self.boxes: dict[str, Any] = {}
        self.image = widgets.Image(format="jpeg", layout={"width": "100%"})
        # The Image widget has no alt text, and a tooltip breaks it. This speaks for it.
        alt = f'<div role="img" aria-label="{escape(shown.alt)}"></div>'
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
                widgets.HTML(alt, layout={"height": "0", "margin": "0"}),
                # The read-out stands above the picture, to be in view on a small screen.
                widgets.HBox([self.readout, *self.buttons.values(), self.reset]),
                self.image,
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
        try:
            self._set(self.values | {name: self._shown.controls[name].accept(given)})
        except InputError as reason:
            self._show_values()
            self._show_readout(str(reason))

    def _act(self, name: str) -> None:
        try:
            remark = self._shown.actions[name](self.values)
        except (InputError, OSError) as reason:
            remark = str(reason)
        self._set(self.values)
        self._show_readout(remark)

    def _set(self, values: dict[str, Any]) -> None:
        self.values = values
        self._show_values()
        self.frame = self._stage.frame(values)
        self.image.value = self.frame.jpeg()
        self._show_readout()

    def _show_values(self) -> None:
        with self._echo():
            for name, control in self._shown.controls.items():
                value = self.values[name]
                if isinstance(control, Slider):
                    self.handles[name].value = control.nearest_stop(value)
                    self.boxes[name].value = control.text(value)
                else:
                    self.handles[name].value = value

    def _show_readout(self, remark: str = "") -> None:
        alert = ""
        if remark:
            alert = f'<div role="alert" style="color:{PRESSURE}">{escape(remark)}</div>'
        entries = "".join(
            f"<span>{escape(name)}: <b>{escape(value)}</b></span> "
            for name, value in self.frame.readout.items()
        )
        style = "display:flex;flex-wrap:wrap;gap:0 1.6em;font-size:1.15em;line-height:1.6"
        self.readout.value = f'{alert}<div role="status" style="{style}">{entries}</div>'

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
