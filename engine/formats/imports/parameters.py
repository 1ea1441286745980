"""The table of parameters."""

from collections.abc import Collection
from functools import partial
from typing import Any

from engine.errors import InputError
from engine.formats.clean_columns import STANDARD_FIELDS
from engine.formats.imports.line.station_columns import OWN_TIME_WORDS
from engine.formats.imports.values import is_nothing, number_for, share_for
from engine.formats.tables.columns.headers import (
    Header,
    Role,
    find_header,
    stated_unit,
    title_keys,
)
from engine.formats.tables.columns.records import Records
from engine.formats.tables.reading import Reading
from engine.formats.tables.sheet import Cell, Sheet, text_of, usable_text
from engine.formats.tables.values.durations import as_typed
from engine.formats.tables.values.numbers import parse_number
from engine.formats.tables.words import closest, key, words
from engine.model.fields import UNLIMITED, Field, fields_of
from engine.model.parameters import Parameters
from engine.text import phrase, tr

ROLES = (
    Role("name", phrase("Parameter"), words("name, parameter, key, 参数, 参数名, 名称"), "name"),
    Role("value", phrase("Value"), words("value, setting, 值, 数值, 取值, 参数值")),
    Role("unit", phrase("Unit of measure"), words("unit, units, 单位"), "name"),
)

_FIELDS = fields_of(Parameters)
_SYNONYMS = {
    "operator_weight": "alpha, α, 运营成本权重, 运营方权重",
    "value_of_time_per_min": "value of time, beta, β, 时间价值, 乘客时间价值",
    "train_cost_per_min": "train cost, 列车运行成本, 列车运营成本",
    "fare_per_km": "票价, 票价率",
    "stranded_penalty": "滞留惩罚, 滞留乘客惩罚",
    "unit_cost_per_day": "unit cost, 车底成本, 车底日成本",
    "capacity": "定员, 列车定员, 列车容量",
    "fleet_limit": "fleet size, 车底上限, 车底数量上限",
    "min_headway_s": "minimum headway, 最小间隔, 最小行车间隔, 最小追踪间隔",
    "platform_clearance_s": "站台清空时间",
    "dwell_per_passenger_s": "人均上下车时间",
    "dwell_reaction_s": "反应时间, 开关门时间",
    "max_dwell_s": "maximum dwell, max dwell time, 最大停站时间, 最长停站时间",
    "run_margin": "running time margin, run time margin, 运行裕量, 运行时间裕量, 运行冗余",
    "dwell_margin": "dwell time margin, 停站裕量, 停站时间裕量, 停站冗余",
    "turn_margin_s": "turnaround margin, 折返裕量, 折返时间裕量, 折返冗余",
    "train_km_limit": "max train km, 列车公里上限, 走行公里上限, 运营里程上限",
    "train_cost_per_km": "cost per km, cost per train km, 列车公里成本, 每公里成本",
    "duty_cost_per_min": "duty cost, crew cost, 乘务成本, 值乘成本, 在线时间成本",
    "stop_loss_s": "stop loss, stop penalty, time lost by a stop, 起停附加时分, 起停附加时间",
    "transfer_s": "transfer time, interchange time, 换乘时间, 换乘时分",
    **OWN_TIME_WORDS,
}
SHARES = ("operator_weight", "run_margin", "dwell_margin")
_UNITS = {"capacity": "passengers", "train_km_limit": "km"}


def read_parameters(sheet: Sheet, reading: Reading) -> dict[str, Any]:
    """The values that the table gives, by name."""
    known = {
        word: name
        for name, field in _FIELDS.items()
        for word in (
            *(key(form) for form in (name, name.removesuffix("_s"), field.label, tr(field.label))),
            *words(_SYNONYMS.get(name, name)),
        )
    }
    header = find_header(sheet, ROLES, reading.choices)
    if not header.columns and any(key(row[0]) in known for _, row in sheet.top(1)):
        header = Header(columns={"name": 0, "value": 1})
    records = Records(sheet, header, ROLES, reading, names_suffice=True)
    records.require("name", "value")
    names = records.each("name", partial(_parameter, known), "")
    titles, units = (records.each(role, text_of, "") for role in ("name", "unit"))
    cells: list[Cell] = records.each("value", lambda cell: cell, "")
    decimal = records.decimal
    values: dict[str, Any] = {}
    for record, name in enumerate(names):
        if name and name in names[:record]:
            records.refuse(
                tr("{name} is given more than once.", name=titles[record]), record, "name"
            )
        elif name in STANDARD_FIELDS[Parameters] or (name and not is_nothing(cells[record])):
            try:
                title = f"{titles[record]} {units[record]}"
                values[name] = _value(name, cells[record], decimal, title, reading)
            except InputError as error:
                records.refuse(str(error), record, "value")
    reading.raise_problems()
    return values


def with_defaults(
    values: dict[str, Any], reading: Reading, in_use: Collection[str] = STANDARD_FIELDS[Parameters]
) -> Parameters:
    """The parameters with these values. The user is told which of those `in_use` are defaults."""
    parameters = Parameters(**values)
    defaults = [
        _with_value(field, getattr(parameters, name))
        for name, field in _FIELDS.items()
        if name not in values and name in in_use
    ]
    if defaults:
        text = tr("These parameters take their defaults: {values}.", values=", ".join(defaults))
        reading.note(text)
    return parameters


def _with_value(field: Field, value: float) -> str:
    shown = tr("unlimited") if value == UNLIMITED else f"{field.format(value)} {tr(field.unit)}"
    return f"{tr(field.label)} = {shown.strip()}"


def _parameter(known: dict[str, str], cell: Cell) -> str:
    """The name of the parameter that a cell stands for. `known` has the names by their keys."""
    text = usable_text(cell)
    if not text:
        raise InputError(tr("The parameter has no name."))
    keys = title_keys(text, "s")
    for word in (keys.literal, keys.bare, keys.latin, keys.other_script):
        if word in known:
            return known[word]

    def as_the_file_would(name: str) -> str:
        is_clean = text.isidentifier() and text.isascii() and text.islower()
        return name if is_clean else f"“{tr(_FIELDS[name].label)}”"

    if match := closest(text, known):
        suggested = as_the_file_would(known[match])
        message = tr("There is no parameter “{name}”. Is it {match}?", name=text, match=suggested)
    else:
        names = ", ".join(map(as_the_file_would, _FIELDS))
        message = tr("There is no parameter “{name}”. There are: {all}.", name=text, all=names)
    raise InputError(message)


def _value(name: str, cell: Cell, decimal: str, title: str, reading: Reading) -> Any:
    if name in SHARES:
        return share_for(_FIELDS[name], cell, decimal, title, reading)
    unit = "s" if name.endswith("_s") else _UNITS.get(name, "")
    stated = stated_unit(title, unit) if unit else ""
    parse = partial(parse_number, decimal=decimal, unit=unit, stated=stated)
    meant = as_typed(cell, name, title.strip(), reading) if unit == "s" else cell
    return number_for(_FIELDS[name], meant, parse)
