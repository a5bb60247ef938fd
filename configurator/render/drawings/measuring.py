"""Drawings for whoever measures a driveline: what up and down mean, and where each reading is taken."""

from itertools import pairwise

from configurator.render.drawings import symbols
from configurator.render.drawings.canvas import BLUE, LINE, MUTED, Canvas, Figure, heading, towards

SIDE_RULE = "Left and right are a truck's own: as seen from the driven end, facing the driver."
_SLOPE_RULE = "Read every slope from the driver to the driven end: down falls that way, and up rises."


def slope_key() -> Figure:
    canvas = Canvas(340)
    for y, word, turn, nose in ((36, "down", 11, "up"), (126, "up", -11, "down")):
        joints = [(76.0, y - turn * 0.3), (262.0, y + turn * 0.3)]
        symbols.driveline(canvas, joints, turn, turn)
        for x, drop in ((34, -turn * 1.1), (304, turn * 1.1)):
            canvas.text((x, y + drop + 32), word, fill=BLUE, bold=True)
        canvas.text((276, y + turn * 1.1 + 32), f"input nose {nose} =", "end", MUTED)
        start = (92.0, y + 22 - turn * 0.5)
        tip = towards(start, turn, 56)
        canvas.line(start, tip, stroke=BLUE, width=1.4)
        canvas.arrowhead(towards(tip, turn, 3), start, BLUE)
    description = "An axle whose input nose points up slopes down, seen from the driver."
    return Figure("Up and down", canvas.svg(176, description), f"{_SLOPE_RULE} {SIDE_RULE}")


def where_to_measure(pieces: int) -> Figure:
    canvas = Canvas(720)
    joints = [(80 + 560 * n / pieces, 62 + 30 * (n / pieces) ** 1.3) for n in range(pieces + 1)]
    for x, y in joints:
        canvas.line((x, 16), (x, y - 10), stroke=LINE, width=0.6)
    symbols.driveline(canvas, joints, 1, 1)
    for number, (front, rear) in enumerate(pairwise(joints), 1):
        middle = (front[0] + rear[0]) / 2
        canvas.dimension((front[0], 22), (rear[0], 22))
        canvas.text((middle, 15), f"Shaft {number} length")
        canvas.text((middle, (front[1] + rear[1]) / 2 - 13), "slope", fill=MUTED)
        if number < pieces:
            at = towards(rear, heading(front, rear), -24)
            symbols.bearing(canvas, at, heading(front, rear))
            canvas.text((at[0], at[1] + 28), f"Bearing {number}", fill=BLUE)
    canvas.text((joints[0][0] - 42, joints[0][1] - 22), "slope", fill=MUTED)
    canvas.text((joints[-1][0] + 42, joints[-1][1] - 21), "slope", fill=MUTED)
    return Figure("", canvas.svg(118, "Where each length and slope is measured."), wide=True)
