"""Times of the service day are whole seconds from its midnight, so 24:30 is 88,200."""

import re

from engine.errors import InputError
from engine.model.limits import LATEST_TIME
from engine.text import tr

_CLOCK = re.compile(r"(\d{1,2}):([0-5]\d)(?::([0-5]\d))?")


def parse_clock(text: str) -> int:
    match = _CLOCK.fullmatch(text.strip().replace("：", ":"))
    if not match:
        raise InputError(tr("“{text}” is not a time such as 07:30 or 24:05:30.", text=text))
    hours, minutes, seconds = (int(part or 0) for part in match.groups())
    time = hours * 3600 + minutes * 60 + seconds
    if time > LATEST_TIME:
        raise InputError(
            tr("{text} is later than {latest}.", text=text, latest=format_clock(LATEST_TIME))
        )
    return time


def format_clock(time: float, *, seconds: bool = False) -> str:
    """HH:MM, with :SS where it is asked for or not zero."""
    minutes, second = divmod(abs(round(time)), 60)
    text = f"{'-' if round(time) < 0 else ''}{minutes // 60:02}:{minutes % 60:02}"
    return f"{text}:{second:02}" if seconds or second else text


def format_duration(seconds: float) -> str:
    """M:SS, or H:MM:SS from an hour up."""
    minutes, second = divmod(abs(round(seconds)), 60)
    head = f"{minutes // 60}:{minutes % 60:02}" if minutes >= 60 else str(minutes)
    return f"{'-' if round(seconds) < 0 else ''}{head}:{second:02}"
