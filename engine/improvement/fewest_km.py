"""The fewest train-km that serve passengers no worse than today.

Each search weighs waiting against a price on the kilometre, which rises while passengers are still
served as well. A price skips the plans between two of its answers, so once it has gone too far, a
limit on the train-km closes in. Every plan is then checked in full against today's figures.
"""

from dataclasses import dataclass, replace

from engine.evaluation import Evaluation
from engine.improvement.attempts import Candidate, Request
from engine.model.fields import UNLIMITED
from engine.model.scenario import Scenario
from engine.search.km_price import Rounds, with_km_price

ROUNDS = 5
_PATTERN_MOVES = 1000  # For each round, unless the planner has set the effort.
_STRANDED_MIN = 1000  # The waiting that a stranded passenger counts as.
_NEARLY_FULL = 0.999  # A train that keeps this ceiling leaves nobody behind.
_AIM = 0.995  # Of today's waiting, since a plan just over it is of no use.
_LEAST_STEP, _GREATEST_STEP = 1.2, 4  # From one price to the next.
_LEAST_SAVING = 0.001  # A share of the train-km.
_CLEAR_OF_TOO_FEW = 0.4  # A limit lies at least this share of the way from too few up to enough.
_NOISE = 1e-6


def worse_than_today(plan: Evaluation, today: Evaluation) -> set[str]:
    """Which of the figures that must not grow have grown."""
    new, old = _for_passengers(plan), _for_passengers(today)
    return {name for name in new if new[name] > old[name] + _NOISE}


@dataclass
class _KmSearch:
    """The search narrows down between `too_few` train-km for today's service and `enough`."""

    price: float  # In passengers' minutes for each kilometre.
    enough: float
    too_few: float = 0
    limit: float = UNLIMITED

    def raise_price(self, spare: float) -> None:
        """Waiting may grow `spare` times, and it grows as the root of the price."""
        self.price *= min(max(spare**2, _LEAST_STEP), _GREATEST_STEP)

    def aim_at(self, km: float) -> None:
        self.price /= 2  # So that the limit is used up.
        highest = self.enough * (1 - _LEAST_SAVING)
        lowest = self.too_few + _CLEAR_OF_TOO_FEW * (self.enough - self.too_few)
        self.limit = min(max(km, lowest), highest)


def plans_with_fewer_km(request: Request, rounds: Rounds) -> list[Candidate]:
    """The plans found that keep every promise."""
    today, options, kept = request.today.plan, request.options, list[Candidate]()
    if options.headways == "pattern" and options.moves is None and options.seconds is None:
        options = replace(options, moves=_PATTERN_MOVES)
    waited, limited = max(today.figures.wait_min, 1), request.today.limited
    # Waiting falls as 1 / train-km, so this is what today's last kilometre saves.
    search = _KmSearch(waited / max(today.figures.train_km, 1), limited.parameters.train_km_limit)
    leave_nobody = tried_leaving_nobody = _for_passengers(today)["left_behind"] <= _NOISE
    while rounds.running:
        # A round that is asked much the same again should not end the same.
        seeded = replace(options, seed=options.seed ^ rounds.done)
        scenario = _priced_in_minutes(limited, search, leave_nobody)
        found = request._replace(options=seeded).attempt(scenario, rounds)
        if found is None:
            if not leave_nobody:
                break
            leave_nobody = False
            continue
        worse, km = worse_than_today(found.plan, today), train_km(found)
        spare = _AIM * waited / max(found.plan.figures.wait_min, 1)
        if worse == {"left_behind"} and not tried_leaving_nobody:
            leave_nobody = tried_leaving_nobody = True
            continue
        saves = km < search.enough * (1 - _LEAST_SAVING)
        if worse:
            search.too_few = max(search.too_few, min(km, search.enough))
        elif not found.plan.conflicts:
            if kept and abs(km - search.enough) < _NOISE:  # The rules allow no fewer.
                break
            kept.append(found)
            search.enough = min(search.enough, km)
            rounds.cost = min(kept, key=train_km).plan.figures.controllable_cost
        if search.too_few or not (saves or kept):
            search.aim_at(km / spare)
        else:
            search.raise_price(spare)
    return kept


def train_km(candidate: Candidate) -> float:
    return candidate.plan.figures.train_km


def _for_passengers(plan: Evaluation) -> dict[str, float]:
    return {
        "waiting": plan.figures.wait_min,
        "left_behind": float(plan.flow.left_behind.sum()),
        "stranded": plan.figures.stranded,
    }


def _priced_in_minutes(scenario: Scenario, search: _KmSearch, leave_nobody: bool) -> Scenario:
    """Only passengers' minutes count, and each train-km as its price in them."""
    if leave_nobody:
        periods = (
            replace(period, max_load=min(period.max_load or 1, _NEARLY_FULL))
            for period in scenario.periods
        )
        scenario = replace(scenario, periods=tuple(periods))
    unpriced = ("fare_per_km", "train_cost_per_min", "train_cost_per_km", "unit_cost_per_day")
    scenario = scenario.with_parameters(
        operator_weight=0.5,
        value_of_time_per_min=2,
        stranded_penalty=2 * _STRANDED_MIN,
        duty_cost_per_min=0,
        **dict.fromkeys(unpriced, 0),
    )
    return with_km_price(scenario, search.price).with_parameters(train_km_limit=search.limit)
