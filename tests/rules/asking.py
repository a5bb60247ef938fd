"""Short ways to put a question and read its figures."""

from configurator import check

LB_FT, INCH = 1.3558179, 25.4


def checked(request, series, **design):
    return check(request | {"design": {"series": series, **design}})


def rule(result, id):
    """Its tightest check."""
    own = [one for one in result.checks if one.rule == id]
    return min(own, key=lambda one: (one.status == "pass", one.margin or 0))


def figure(result, name):
    return result.quantities[name].value


def changed(request, block, **fields):
    """A field set to None is left out."""
    merged = request.get(block, {}) | fields
    return request | {block: {name: value for name, value in merged.items() if value is not None}}


def assumes(result, words):
    return any(words in line for line in result.assumptions)
