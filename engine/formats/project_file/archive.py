"""The `.railplan` file: a zip of one JSON document and the demand's columns as raw numbers."""

import json
import operator
import zipfile
import zlib
from pathlib import Path
from typing import Any

import numpy as np

from engine.errors import InputError, Problem
from engine.formats.atomic import replacing
from engine.formats.project_file.migrations import FORMAT_VERSION, migrate
from engine.formats.project_file.records import case_from_json, case_to_json, flag, texts
from engine.model.demand import Demand
from engine.model.project import Project
from engine.text import tr

MAX_DOCUMENT_BYTES = 200_000_000
MAX_UNPACKED_BYTES = 1_000_000_000

_FORMAT = "railplan"
_DOCUMENT = "project.json"
_DEMAND_COLUMNS = {
    "start": "<i4",
    "end": "<i4",
    "origin": "<i4",
    "destination": "<i4",
    "passengers": "<f8",
}
# What zipfile, json and the model raise when given nonsense.
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    ArithmeticError,
    AttributeError,
    EOFError,
    LookupError,
    OSError,
    RuntimeError,
    TypeError,
    ValueError,
)


class _Refusal(Exception):
    """The file may be whole, but this version of Railplan will not open it."""


def write_project(project: Project, path: str | Path) -> None:
    # Scenarios that were duplicated share their demand, and so does the file.
    numbers: dict[Demand, int] = {}
    cases = [
        case_to_json(case, lambda demand: numbers.setdefault(demand, len(numbers)))
        for case in project.cases
    ]
    document = {
        "format": _FORMAT,
        "version": FORMAT_VERSION,
        "current": project.current,
        "demands": [
            {"stations": demand.stations} | ({"estimated": True} if demand.estimated else {})
            for demand in numbers
        ],
        "scenarios": cases,
    } | ({"currency": project.currency} if project.currency else {})
    with replacing(path) as temporary:
        with zipfile.ZipFile(temporary, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.writestr(_DOCUMENT, json.dumps(document, separators=(",", ":")))
            for demand, number in numbers.items():
                for name, dtype in _DEMAND_COLUMNS.items():
                    column = getattr(demand, name).astype(dtype)
                    archive.writestr(_column_member(number, name), column.tobytes())
        if reason := _too_large(archive):  # Never save what could not be opened again.
            raise InputError(Problem(reason, file=str(path)))


def read_project(path: str | Path) -> Project:
    try:
        file = Path(path).open("rb")  # noqa: SIM115
    except FileNotFoundError as error:
        raise InputError(Problem(tr("There is no such file."), file=str(path))) from error
    except OSError as error:
        message = tr("It cannot be read: {reason}.", reason=error.strerror)
        raise InputError(Problem(message, file=str(path))) from error
    try:
        with file, zipfile.ZipFile(file) as archive:
            return _project(archive)
    except _Refusal as refusal:
        raise InputError(Problem(str(refusal), file=str(path))) from None
    except _DAMAGE as error:
        message = tr("It is damaged, or it is not a Railplan project.")
        raise InputError(Problem(message, file=str(path))) from error


def _project(archive: zipfile.ZipFile) -> Project:
    if reason := _too_large(archive):
        raise _Refusal(reason)
    document = json.loads(_unpacked(archive, _DOCUMENT))
    if document["format"] != _FORMAT:
        raise ValueError
    if document["version"] > FORMAT_VERSION:
        raise _Refusal(
            tr(
                "It was saved by a newer Railplan (file format {version}; this one reads up to "
                "{known}). Update Railplan to open it.",
                version=document["version"],
                known=FORMAT_VERSION,
            )
        )
    migrate(document)
    demands = [_demand(archive, number, saved) for number, saved in enumerate(document["demands"])]
    cases = tuple(case_from_json(saved, demands) for saved in document["scenarios"])
    return Project(cases, operator.index(document["current"]), document.get("currency", ""))


def _demand(archive: zipfile.ZipFile, number: int, saved: dict[str, Any]) -> Demand:
    columns = {
        name: np.frombuffer(_unpacked(archive, _column_member(number, name)), dtype)
        for name, dtype in _DEMAND_COLUMNS.items()
    }
    return Demand(
        texts(saved["stations"]), **columns, estimated=flag(saved.get("estimated", False))
    )


def _column_member(demand_number: int, name: str) -> str:
    return f"demand/{demand_number}/{name}"


def _unpacked(archive: zipfile.ZipFile, name: str) -> bytes:
    """No more than the size that the archive declares, which is what the limits were held to."""
    member = archive.getinfo(name)
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError
    with archive.open(member) as file:
        return file.read(member.file_size + 1)


def _too_large(archive: zipfile.ZipFile) -> str:
    total = sum(member.file_size for member in archive.infolist())
    if total <= MAX_UNPACKED_BYTES and archive.getinfo(_DOCUMENT).file_size <= MAX_DOCUMENT_BYTES:
        return ""
    return tr(
        "The project is too large. Unpacked, it may take {total:,} MB, of which timetables may "
        "take {part:,} MB. Keep fewer scenarios in one project.",
        total=MAX_UNPACKED_BYTES // 10**6,
        part=MAX_DOCUMENT_BYTES // 10**6,
    )
