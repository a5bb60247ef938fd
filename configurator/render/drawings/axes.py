"""A chart's frame: round ticks, a light grid and the axes' titles."""

import math
from dataclasses import dataclass

from configurator.inputs.display import figure
from configurator.render.drawings.canvas import FAINT, LINE, MUTED, XY, Canvas

WIDTH = 372
LEFT, RIGHT, TOP, BOTTOM = 50, WIDTH - 14, 24, 194
BELOW = BOTTOM + 40  # where a legend may start


@dataclass(frozen=True)
class Axis:
    title: str
    least: float
    most: float

    def share(self, value: float) -> float:
        return (value - self.least) / (self.most - self.least)

    def ticks(self) -> list[float]:
        rough = (self.most - self.least) / 5.5
        decade = 10.0 ** math.floor(math.log10(rough))
        step = next(decade * times for times in (1, 2, 5, 10) if decade * times >= rough)
        return [n * step for n in range(math.ceil(self.least / step), math.floor(self.most / step) + 1)]


class Chart(Canvas):
    def __init__(self, x: Axis, y: Axis) -> None:
        super().__init__(WIDTH)
        self.x, self.y = x, y
        for tick in y.ticks():
            level = self.at(x.least, tick)[1]
            self.line((LEFT - 4, level), (RIGHT, level), stroke=FAINT)
            self.text((LEFT - 7, level + 4), figure(tick), "end", MUTED)
        for tick in x.ticks():
            along = self.at(tick, y.least)[0]
            self.line((along, BOTTOM), (along, BOTTOM + 4), stroke=LINE)
            self.text((min(along, WIDTH - 20), BOTTOM + 17), figure(tick), fill=MUTED)
        self.line((LEFT, BOTTOM), (RIGHT, BOTTOM), stroke=LINE)
        self.text((0, 12), y.title, "start", MUTED)
        self.text(((LEFT + RIGHT) / 2, BOTTOM + 33), x.title, fill=MUTED)

    def at(self, x: float, y: float) -> XY:
        return LEFT + self.x.share(x) * (RIGHT - LEFT), BOTTOM - self.y.share(y) * (BOTTOM - TOP)
