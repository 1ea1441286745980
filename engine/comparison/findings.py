"""What changes from one plan to the other, in plain words."""

from collections.abc import Iterator, Mapping

import numpy as np

from engine.comparison.gains import NOTICED_S, Gains
from engine.comparison.guesses import MARK
from engine.comparison.rows import ComparedRow, ComparedValue
from engine.comparison.waits import HOUR
from engine.model.clock import format_clock
from engine.text import phrase, tr
from engine.wording.figures import money, whole

Rows = Mapping[str, ComparedRow]  # By the figure's key, with a cell for before and one for after.

_LEAST_SHARE = 0.005  # A cost that changes by less is "about the same".

# Each figure has a sentence for a fall, for no change and for a rise.
_CHANGES = {
    "units": (
        phrase("Fewer trains are needed: {after} in place of {before}."),
        phrase("The same number of trains is needed: {after}."),
        phrase("More trains are needed: {after} in place of {before}."),
    ),
    "train_km": (
        phrase("The trains run {change} km less in the day: {after} in place of {before}."),
        phrase("The trains run the same distance in the day: {after} km."),
        phrase("The trains run {change} km more in the day: {after} in place of {before}."),
    ),
    "operating_cost": (
        phrase("The day's operating cost falls by {change}, to {after}."),
        phrase("The day's operating cost stays at {after}."),
        phrase("The day's operating cost rises by {change}, to {after}."),
    ),
    "mean_wait_min": (
        phrase("The mean wait falls from {before} to {after}."),
        phrase("The mean wait stays at {after}."),
        phrase("The mean wait rises from {before} to {after}."),
    ),
    "max_load_percent": (
        phrase("The fullest train is less crowded: {after} of capacity in place of {before}."),
        phrase("The fullest train is just as crowded: {after} of capacity."),
        phrase("The fullest train is more crowded: {after} of capacity in place of {before}."),
    ),
    "left_behind": (
        phrase("Full trains leave fewer passengers behind: {after} in place of {before}."),
        phrase("Full trains leave the same number of passengers behind: {after}."),
        phrase("Full trains leave more passengers behind: {after} in place of {before}."),
    ),
    "stranded": (
        phrase("Fewer passengers get no train at all: {after} in place of {before}."),
        phrase("The same number of passengers get no train at all: {after}."),
        phrase("More passengers get no train at all: {after} in place of {before}."),
    ),
}
_COST = (
    phrase("On these figures, “{after}” costs {share} less to run than “{before}”."),
    phrase("On these figures, “{after}” costs about as much to run as “{before}”."),
    phrase("On these figures, “{after}” costs {share} more to run than “{before}”."),
)
_FOR_PASSENGERS = {
    "mean_wait_min": (
        phrase("Passengers wait {time} less on average."),
        phrase("The mean wait is unchanged."),
        phrase("Passengers wait {time} longer on average."),
    ),
    "mean_ride_min": (
        phrase("Their ride is {time} shorter."),
        "",
        phrase("Their ride is {time} longer."),
    ),
    "left_behind": ("", "", phrase("Full trains leave more passengers behind.")),
    "stranded": ("", "", phrase("More passengers get no train at all.")),
}


def summary(rows: Rows, names: tuple[str, str]) -> str:
    """The operator's side and the passengers', with any loss that the means would hide."""
    before, after = names
    cost = rows["operating_cost"].cells[1]
    share = cost.share if cost.share and abs(cost.share) >= _LEAST_SHARE else 0
    sentences = []
    if cost.share is not None or not cost.difference:
        text = tr(_pick(_COST, share), before=before, after=after, share=f"{abs(share):,.1%}")
        sentences.append(_marked(text, cost))
    for key in (key for key in _FOR_PASSENGERS if key in rows):
        cell = rows[key].cells[1]
        if wording := _pick(_FOR_PASSENGERS[key], cell.difference):
            time = in_words(60 * abs(cell.difference or 0))
            sentences.append(_marked(tr(wording, time=time), cell))
    return " ".join(sentences)


def changes(rows: Rows, currency: str) -> Iterator[str]:
    for key in (key for key in _CHANGES if key in rows):
        before, after = rows[key].cells
        if before.value == after.value == whole(0):
            continue
        change = whole(abs(after.difference or 0))
        texts = {"before": before.value, "after": after.value, "change": change}
        if key == "mean_wait_min":
            texts["before"] = in_words(60 * (before.number or 0))
            texts["after"] = in_words(60 * (after.number or 0))
        elif key == "operating_cost":
            texts = {name: money(text, currency) for name, text in texts.items()}
        yield _marked(tr(_pick(_CHANGES[key], after.difference), **texts), after)


def winners_and_losers(gains: Gains, *, guessed: bool) -> list[str]:
    """The shares of passengers who gain and who lose, and then where each does so most."""
    if not gains.passengers.any():
        return []
    better, worse = map(_percent, gains.shares)
    shares = tr(
        "The service gets better for {better} of passengers, and worse for {worse}. It counts as "
        "changed where a station's mean wait in an hour changes by {time} or more, and as worse "
        "where more passengers get no train.",
        better=better,
        worse=worse,
        time=in_words(NOTICED_S),
    )
    sentences = [shares]
    for sign, wording in (
        (1, phrase("Most waiting is saved at {station}, {span}: {time} each for {count} people.")),
        (-1, phrase("Most waiting is added at {station}, {span}: {time} each for {count} people.")),
    ):
        noticed = (-sign * gains.change_s >= NOTICED_S) & (gains.after.carried >= 1)
        minutes = np.where(noticed & ~(gains.more_stranded & (sign > 0)), sign * gains.saved_min, 0)
        if minutes.any():
            cell = row, column = np.unravel_index(minutes.argmax(), minutes.shape)
            start = gains.hours[column] * HOUR
            text = tr(
                wording,
                station=gains.stations[row],
                span=f"{format_clock(start)}–{format_clock(start + HOUR)}",
                time=in_words(abs(gains.change_s[cell])),
                count=whole(gains.after.carried[cell]),
            )
            sentences.append(text)
    return [sentence + MARK * guessed for sentence in sentences]


def in_words(seconds: float) -> str:
    """A duration such as "2 min 30 s": someone who is no planner could read 2:30 as hours."""
    minutes, rest = divmod(round(seconds), 60)
    if minutes and rest:
        return tr("{minutes} min {seconds} s", minutes=minutes, seconds=rest)
    return tr("{minutes} min", minutes=minutes) if minutes else tr("{seconds} s", seconds=rest)


def _percent(share: float) -> str:
    """A few are not rounded to nobody, nor nearly all to everybody."""
    if 0 < share < 0.005:
        return "<1%"
    return ">99%" if 0.995 <= share < 1 - 1e-9 else f"{share:.0%}"


def _pick(wordings: tuple[str, str, str], change: float | None) -> str:
    return wordings[1 + int(np.sign(change or 0))]


def _marked(sentence: str, cell: ComparedValue) -> str:
    return sentence + MARK * cell.change_guessed
