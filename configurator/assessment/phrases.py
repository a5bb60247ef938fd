"""Designs and amounts in a few words."""

from configurator.evaluation.picks import Selection
from configurator.inputs.display import listing, show, show_slope
from configurator.inputs.units import System

_COUNTS = ("one", "two", "three", "four")


def pieces_in_words(*counts: int) -> str:
    return listing([_COUNTS[count - 1] for count in counts], "or") + " piece" + "s" * (counts[-1] > 1)


def summary(selection: Selection) -> str:
    """'1710 in two pieces with 4.50 x .134 in tube and a 2° up shim': what is not standard is named."""
    series = selection.series
    name = f"{series.name} ({series.variant})" if series.variant else series.name
    if not series.tubes:
        return name
    unusual = any(tube is not series.tubes[0] for tube in selection.tubes)
    tubes = listing(list(dict.fromkeys(tube.name for tube in selection.tubes)))
    return f"{name} {arrangement(selection, *[f'{tubes} tube'] * unusual)}"


def arrangement(selection: Selection, *parts: str) -> str:
    extras = [*parts, *[f"a {show_slope(selection.shim)} shim"] * bool(selection.shim)]
    return f"in {pieces_in_words(len(selection.tubes))}" + (f" with {listing(extras)}" if extras else "")


def money(amount: float | None, currency: str | None) -> str:
    """The index is never written like a price."""
    if amount is None:
        return "no known price"
    if currency is None:
        return f"cost index {amount:,.1f}"
    return f"{amount:,.2f}" if currency == "unstated" else f"{amount:,.2f} {currency}"


def difference(amount: float, objective: str, currency: str | None, system: System) -> str:
    if objective == "mass":
        return show(amount, "mass", system, 3)
    return money(amount, currency) if currency else f"{amount:,.{1 if amount >= 1 else 2}f} index points"


def totals(cost: float | None, mass: float | None, currency: str | None, system: System) -> str:
    return money(cost, currency) + ("" if mass is None else f", {show(mass, 'mass', system)}")


def lower_first(sentence: str) -> str:
    """'The shaft...' after a colon; 'SPL90 has...' stays."""
    return sentence[0].lower() + sentence[1:] if sentence[1:2].islower() or sentence[:2] == "A " else sentence


def upper_first(sentence: str) -> str:
    return sentence[:1].upper() + sentence[1:]
