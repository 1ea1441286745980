"""The steps of a search for a service plan, and how much work each is given."""

from enum import Enum, auto

from engine.search.operation.railway import Railway
from engine.search.routes import short_routes
from engine.search.service.building.following import leading_direction
from engine.search.task import Task


class SearchStep(Enum):
    COARSE_FULL_LENGTH = auto()
    FULL_LENGTH = auto()
    COARSE_SHORT_ROUTES = auto()
    SHORT_ROUTES = auto()
    EXPRESSES = auto()
    FREE = auto()  # Letting the best service plan off its regularity.


# The unit is the work on full-length trips, on a plain line with units to spare.
_ON_OTHER_SHAPES = 3  # Branches and rings leave the fluid model's start further from the best.
_SHORT_ROUTES, _SHORT_ROUTES_IF_SCARCE = 0.8, 2.1
_COARSE_FULL_LENGTH, _COARSE_SHORT_ROUTES, _COARSE_SHORT_ROUTES_IF_SCARCE = 0.9, 0.7, 2.1
_AFTER_COARSE = 0.25
_EXPRESSES, _FREE = 2, 1.3


def efforts_for(
    task: Task, railway: Railway, scarce: bool, coarse: bool
) -> dict[SearchStep, float]:
    """The steps to take, in order. Units are `scarce` if following the demand would take more.

    `coarse` is whether the coarse model can be used.
    """
    efforts, short = dict[SearchStep, float](), short_routes(task.scenario, task.options)
    # Where one direction's bands follow the other's, there is far less to choose.
    if scarce and coarse and leading_direction(railway) is None:
        efforts |= {
            SearchStep.COARSE_FULL_LENGTH: _COARSE_FULL_LENGTH,
            SearchStep.FULL_LENGTH: _AFTER_COARSE,
        }
    else:
        efforts[SearchStep.FULL_LENGTH] = 1 if task.scenario.shape.is_plain else _ON_OTHER_SHAPES
    if short and coarse:
        effort = _COARSE_SHORT_ROUTES_IF_SCARCE if scarce else _COARSE_SHORT_ROUTES
        efforts |= {SearchStep.COARSE_SHORT_ROUTES: effort, SearchStep.SHORT_ROUTES: _AFTER_COARSE}
    elif short:
        efforts[SearchStep.SHORT_ROUTES] = _SHORT_ROUTES_IF_SCARCE if scarce else _SHORT_ROUTES
    if task.options.express:
        efforts[SearchStep.EXPRESSES] = _EXPRESSES
    if task.options.headways == "free":
        efforts[SearchStep.FREE] = _FREE
    return efforts
