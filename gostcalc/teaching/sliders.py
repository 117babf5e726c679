"""A figure that follows its sliders. A document shows it at their first values."""

from collections.abc import Callable
from typing import Any

from gostcalc.render import figures
from gostcalc.render.words import say
from gostcalc.sheet import InputError, _
from gostcalc.sheet.steps import Drawn

Slider = tuple[str, float, float, float, float]


def _decimals(*numbers: float) -> int:
    """As many as any position of a slider needs."""
    return max(len(f"{number:.9f}".rstrip("0").partition(".")[2]) for number in numbers)


class Exploration:
    def __init__(self, paint: Callable[..., object], size: tuple[float, float], sliders: dict[str, Slider]) -> None:
        import ipywidgets

        self._paint, self._size = paint, size
        room = round(0.62 * max((len(str(label)) for label, *_range in sliders.values()), default=0)) + 1  # in em
        self.sliders = {
            name: ipywidgets.FloatSlider(
                value, min=low, max=high, step=step, description=label, continuous_update=False,
                readout_format=f".{_decimals(value, low, step)}f",
                style={"description_width": f"{room}em"}, layout={"width": f"{room + 28}em", "max_width": "100%"},
            )
            for name, (label, value, low, high, step) in sliders.items()
        }  # fmt: skip
        self._still = self._svg()
        self._caption = [_("{label}: {value}", label=label, value=float(v)) for label, v, *_range in sliders.values()]
        self.picture = ipywidgets.Image(value=self._still, format="svg+xml", layout={"max_width": "100%"})
        self._trouble = ipywidgets.Label()
        self._box = ipywidgets.VBox(
            [*self.sliders.values(), self._trouble, self.picture], layout={"align_items": "flex-start"}
        )
        for slider in self.sliders.values():
            slider.observe(self._repaint, "value")

    def _svg(self) -> bytes:
        values = {name: slider.value for name, slider in self.sliders.items()}
        return figures.svg(Drawn("", lambda axes: self._paint(axes, **values), self._size))

    def _repaint(self, _change: object) -> None:
        """The picture of other values never stays beside the sliders."""
        self.picture.layout.visibility = "hidden"
        try:
            self.picture.value, self._trouble.value = self._svg(), ""
            self.picture.layout.visibility = "visible"
        except InputError as error:
            self._trouble.value = str(error)
        except Exception as error:  # JupyterLab would only log it, and leave a blank
            self._trouble.value = str(_("the calculation has stopped: {cause}", cause=repr(error)))

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        caption = say("; ".join(map(str, self._caption)))
        return self._box._repr_mimebundle_(**options) | {
            "text/markdown": f"![]({figures.embedded(self._still)})\n\n*{caption}*"
        }


def explore(paint: Callable[..., object], *, size: tuple[float, float] = (160, 75), **sliders: Slider) -> Exploration:
    """Show `paint(axes, **values)`, of a size in mm. A slider is `name=(label, value, least, greatest, step)`."""
    for name, slider in sliders.items():
        if not isinstance(slider, tuple) or len(slider) != 5 or not slider[2] <= slider[1] <= slider[3]:
            raise InputError(name, _("a slider is (label, value, least, greatest, step)"))
    return Exploration(paint, size, sliders)
