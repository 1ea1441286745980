"""Running the paper's method, and making its plan keep the rules that it does not know."""

from engine.errors import NoPlanError
from engine.evaluation import Evaluation
from engine.search.annealing.mending import mended
from engine.search.annealing.worker import Worker
from engine.search.budget import Budget
from engine.search.by_trips.first import Stage, as_draft
from engine.search.draft.from_network import with_limits
from engine.search.finishing import finished
from engine.search.paper.method import paper_search, temperatures
from engine.search.task import Task
from engine.text import tr


def search_by_paper(task: Task, first: Stage) -> Evaluation:
    options, monitor = task.options, task.monitor
    if len(first.routes) > 1:
        raise NoPlanError(
            tr(
                "The paper's method needs a depot with enough places at an end of the line. "
                "Choose Railplan's optimiser for depots along it."
            )
        )
    moves = len(temperatures(options)) * options.moves_per_level
    if options.seconds is not None:
        budget = Budget(monitor, seconds=options.seconds)
    else:
        budget = Budget(monitor, moves=moves if options.moves is None else options.moves)
    inside_day = with_limits(first.line, outside_day=False)
    plan = paper_search(task.scenario, inside_day, options, budget, task.rng)
    # Even spacing cannot keep every rule on every line, so the plan may need shifting.
    if plan.violation:
        worker = Worker(first.line)
        plan = mended(worker, as_draft(worker.pricer, plan.lists)) or first.plan
    return finished(task.scenario, plan, task.runs)
