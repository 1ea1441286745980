"""The columns of the table of periods."""

from engine.formats.imports.intervals import END, START
from engine.formats.tables.columns.headers import Role
from engine.formats.tables.words import words
from engine.model.fields import fields_of
from engine.model.line import Period

_FIELDS = fields_of(Period)

ROLES = (
    START,
    END,
    Role(
        "max_headway_s",
        _FIELDS["max_headway_s"].label,
        words(
            "max headway, maximum headway, longest headway, headway, max interval, 最大间隔, "
            "最大行车间隔, 最大发车间隔, 行车间隔, 发车间隔, 间隔, 班距"
        ),
        unit="s",
    ),
    Role(
        "peak", _FIELDS["peak"].label, words("peak, is peak, peak period, 高峰, 是否高峰"), "name"
    ),
    Role(
        "max_load",
        _FIELDS["max_load"].label,
        words(
            "max load, maximum load, load ceiling, load limit, max load factor, maximum load "
            "factor, max load percent, max load pct, 最大满载率, 满载率上限, 最高满载率, "
            "满载率限制, 载客上限, 最大滿載率"
        ),
    ),
)
