"""Which drawings a result gets."""

from collections.abc import Iterator
from dataclasses import replace

from configurator.api import Configurator
from configurator.inputs.design import Choices, for_each
from configurator.inputs.layout import Layout
from configurator.inputs.units import System
from configurator.render.drawings.canvas import Figure
from configurator.render.drawings.charts import bearing_map, excitation_chart
from configurator.render.drawings.schematic import schematic
from configurator.render.drawings.views import plan_view, side_view
from configurator.results.answers import Result
from configurator.results.figures import Geometry

_FULL_WIDTH = 760


def layout_figures(result: Result, *, narrow: bool = False) -> list[Figure]:
    """`narrow` draws for a phone, where shrinking the usual drawing would make its figures too small."""
    design, request = result.design, result.request
    if design is None or result.geometry is None:
        return []
    figures = _views(result.geometry, design, request.layout, request.display_units, narrow)
    if design.interaxle and request.interaxle and result.interaxle_geometry:
        layout = request.interaxle.layout
        second = _views(result.interaxle_geometry, design.interaxle, layout, request.display_units, narrow)
        figures += map(_of_interaxle, second)
    return figures


def _of_interaxle(figure: Figure) -> Figure:
    return replace(figure, title=f"{figure.title}, interaxle shaft")


def _views(geometry: Geometry, design: Choices, layout: Layout, system: System, narrow: bool) -> list[Figure]:
    pieces = len(geometry.shafts)
    phases = [phase or 0.0 for phase in for_each(design.phasing, pieces)]
    width = max(400, 190 + 116 * pieces) if narrow else _FULL_WIDTH
    if geometry.joints[0].x is None:
        return [schematic(geometry, layout.arrangement or "z", next(iter(phases), 0), system, width)]
    return [side_view(geometry, phases, system, width), plan_view(geometry, system, width)]


def chart_figures(configurator: Configurator, result: Result) -> Iterator[Figure]:
    if result.design is None or result.geometry is None:
        return
    for second in (False, True):
        checks = [check for check in result.checks if check.where.startswith("interaxle") == second]
        # The interaxle shaft's quantities are listed only where they differ from the main one's.
        own = result.quantities.get("interaxle_top_speed") if second else None
        speed = own or result.quantities.get("top_speed")
        if speed and (chart := excitation_chart(checks, speed.value)):
            yield _of_interaxle(chart) if second else chart
    if result.geometry.bearings:
        for places in configurator.bearing_maps(result.request.changed({"design": result.design})).maps:
            yield bearing_map(places, result.request.display_units)
