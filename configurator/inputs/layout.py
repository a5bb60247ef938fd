"""The request's `layout`: where the ends lie and what may go between them."""

from typing import Annotated, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from configurator.inputs.fields import (
    Allowance,
    Angle,
    Coordinate,
    FieldError,
    Flag,
    Length,
    Listed,
    Plan,
    Section,
    Shim,
    Slope,
    Slug,
    Text,
)  # fmt: skip
from configurator.inputs.limits import MAX_GRID_VALUES, MAX_PIECES, MAX_POSITIONS, MAX_SHIMS

Form = Literal["open", "measured", "plain"]
Pieces = Annotated[int, Field(ge=1, le=MAX_PIECES)]


class Driver(Section):
    slope: Slope = Field(description="Of the driving shaft, seen from driver to driven: '3.5 down'")
    plan: Plan | None = Field(None, description="Its angle seen from above; positive heads towards +y")


class Driven(Section):
    x: Length | None = Field(None, description="From the first joint's centre to the last one's")
    y: Coordinate | None = Field(
        None, description="To a truck's right: as seen from the driven end, facing the driver"
    )
    z: Coordinate | None = Field(None, description="Upwards")
    slope: Slope | None = Field(None, description="Of the driven shaft, seen from driver to driven")
    plan: Plan | None = None


class MeasuredShaft(Section):
    length: Length | None = Field(None, description="Between joint centres")
    slope: Slope
    plan: Plan | None = None


class Position(Driven):
    """Another position of the driven end. What it leaves out stays as in the first."""

    driver: Driver | None = None
    shafts: tuple[MeasuredShaft, ...] | None = None
    driven: Driven | None = None
    length: Length | None = None
    flange_length: Length | None = None
    angle: Angle | None = None


class Range(Section):
    start: Coordinate = Field(alias="from")
    to: Coordinate
    step: Length | None = None

    @model_validator(mode="after")
    def _not_too_fine(self) -> Self:
        if self.step and abs(self.to - self.start) / self.step >= MAX_GRID_VALUES:
            raise FieldError(f"gives more than {MAX_GRID_VALUES:,} places. Take a larger step.", "step")
        return self


Places = Annotated[
    Annotated[Range, Tag("[range]")]
    | Annotated[
        tuple[Coordinate, ...], Listed, Field(min_length=1, max_length=MAX_GRID_VALUES), Tag("[list]")
    ],
    Discriminator(lambda raw: "[range]" if isinstance(raw, dict | Range) else "[list]"),
]


class BearingRoom(Section):
    """Where one centre bearing may go."""

    x: Places | None = None
    y: Places | None = None
    z: Places | None = None


class ConnectedBearings(Section):
    """The two bearings of a connected machine's shaft."""

    spacing: Length = Field(description="Between the two bearings")
    overhang: Length = Field(description="From the nearer bearing to the joint's centre")


class Layout(Section):
    length: Length | None = Field(None, description="Plain form: between joint centres")
    flange_length: Length | None = Field(None, description="Plain form: flange to flange, in place of length")
    angle: Angle | None = Field(None, description="Plain form: the angle of both joints")
    arrangement: Annotated[Literal["z", "w"], Slug] | None = Field(None, description="Plain form; default z")
    driver: Driver | None = None
    shafts: tuple[MeasuredShaft, ...] | None = Field(None, min_length=1, max_length=MAX_PIECES)
    driven: Driven | None = None
    positions: dict[Text, Position] | None = Field(None, max_length=MAX_POSITIONS)
    pieces: Annotated[tuple[Pieces, ...], Listed] | None = Field(None, min_length=1, max_length=MAX_PIECES)
    bearings: tuple[BearingRoom, ...] | None = Field(None, max_length=MAX_PIECES - 1)
    shims: Annotated[tuple[Shim, ...], Listed] | None = Field(
        None, max_length=MAX_SHIMS, description="Added to the driven end's slope; list 0 to allow none"
    )
    spline_teeth: int | None = Field(None, ge=3, le=60, description="Lets yokes turn in steps of one tooth")
    overhang: Allowance | None = Field(None, description="From a centre bearing to the joint behind it")
    slip: Annotated[Literal["inboard", "outboard"], Slug] | None = None
    slip_travel: Length | None = Field(None, description="Of the slip joint, where no catalogue gives it")
    fixed_length: Flag | None = Field(None, description="Allow shafts without length compensation")
    max_angle: Angle | None = Field(None, description="Largest joint angle, where no catalogue gives it")
    centre_to_face: Allowance | None = Field(None, description="Joint centre to flange, where not published")
    max_swing_diameter: Length | None = Field(None, description="The room there is for the yokes")
    max_flange_diameter: Length | None = None
    flange_diameter: Length | None = Field(None, description="Of the flanges to be joined")
    bearing_mount: Annotated[Literal["standard", "self-aligning"], Slug] | None = None
    bracket_slope: Slope | None = Field(
        None, description="Of the axis that the bearing brackets are square to"
    )
    bearing_offset: Allowance | None = Field(
        None, description="How far a bearing sits off centre in its cushion"
    )
    driver_bearings: ConnectedBearings | None = None
    driven_bearings: ConnectedBearings | None = None

    @property
    def form(self) -> Form:
        return "plain" if self.angle is not None else "measured" if self.shafts else "open"

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.form == "plain":
            self.refuse_together("length", "flange_length")
            _refuse(self, ("driver", "shafts", "driven", "bearings", "shims"), "a plain layout")
            if self.pieces and 1 not in self.pieces:
                raise FieldError("a plain layout has one shaft. Give driver and driven instead.", "pieces")
        else:
            self._check_ends()
        for name, position in (self.positions or {}).items():
            self._check_position(position, ("positions", name))
        return self

    def _check_ends(self) -> None:
        if self.driver is None and self.driven is None and self.shafts is None:
            raise FieldError("is needed; or give driver and driven instead.", "angle")
        _refuse(self, ("length", "flange_length", "arrangement"), "a layout with driver and driven")
        if self.driver is None:
            raise FieldError("is needed, with its slope: {slope: 3 down}.", "driver")
        if self.driven is None or self.driven.slope is None:
            raise FieldError("is needed, as in '3 down' or '0'.", "driven", "slope")
        if self.shafts is None:
            for name in ("x", "z"):
                if getattr(self.driven, name) is None:
                    raise FieldError("is needed; or list the measured `shafts`.", "driven", name)
            return
        _refuse(
            self.driven, ("x", "y", "z"), "a measured layout, whose shafts place the driven end", "driven"
        )
        for index, shaft in enumerate(self.shafts):
            if shaft.length is None:
                raise FieldError("is needed: the length between joint centres.", "shafts", index, "length")
        if self.pieces and len(self.shafts) not in self.pieces:
            raise FieldError(f"{len(self.shafts)} shafts are measured. Leave this field out.", "pieces")

    def _check_position(self, position: Position, at: tuple[str, ...]) -> None:
        plain = ("length", "flange_length", "angle")
        if self.form == "plain":
            own = [name for name in plain if getattr(self, name) is not None]
            _refuse(
                position, tuple(name for name in Position.model_fields if name not in own), "this layout", *at
            )
            return
        _refuse(position, plain, "a layout with driver and driven", *at)
        if position.driven:
            _refuse(position, tuple(Driven.model_fields), "a position that has `driven`", *at)
        if position.shafts is not None:
            if len(position.shafts) != len(self.shafts or ()):
                raise FieldError("must list as many shafts as the layout's own `shafts`.", *at, "shafts")
            _refuse(position.driven or position, ("x", "y", "z"), "measured shafts", *at)


def _refuse(section: Section, names: tuple[str, ...], form: str, *at: str) -> None:
    for name in names:
        if getattr(section, name) is not None:
            raise FieldError(f"does not belong with {form}. Leave it out.", *at, name)
