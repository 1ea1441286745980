"""The text files of a feed, zipped or in a folder, as tables of stripped text."""

import io
import zipfile
import zlib
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import IO, Any

from engine.errors import InputError, Problem
from engine.formats.tables.files.encoding import decode
from engine.text import tr

Table = Any  # A pandas DataFrame, whose index counts the file's rows from 0 under the header.

MAX_TABLE_BYTES = 300_000_000
# stop_times.txt and shapes.txt, of which only one route's rows are kept.
MAX_FILTERED_BYTES = 4_000_000_000
MAX_KEPT_ROWS = 5_000_000

_EMPTY_BYTES = 5  # A byte order mark and a line's end.
_CHUNK_ROWS = 250_000
_ENCODING_SAMPLE_BYTES = 20_000_000
_UNPACKING_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError)


class Archive:
    """Keeps no file open between calls, so it may be handed to another thread."""

    def __init__(self, path: str | Path) -> None:
        self.path = Path(path)
        self._inner: bytes | None = None  # The feed, where that is a zip file in a zip file.
        with self._explained(""):
            self._members = self._list()

    def __contains__(self, name: str) -> bool:
        return name in self._members and self._members[name][1] > _EMPTY_BYTES

    def table(
        self,
        name: str,
        required: Sequence[str],
        optional: Sequence[str] = (),
        *,
        only: Collection[str] | None = None,
        progress: Callable[[float], None] | None = None,
    ) -> Table:
        """The columns asked for; an optional one that the file lacks is blank.

        With `only`, just the rows whose first required column holds one of those values.
        """
        import pandas as pd  # Slow to load, so not at start-up.

        size = self._size(name, MAX_TABLE_BYTES if only is None else MAX_FILTERED_BYTES)
        wanted, parts, kept = [*required, *optional], [], 0
        with self._explained(name), self._open(name) as file:
            for chunk in self._chunks(file, wanted):
                if missing := [column for column in required if column not in chunk]:
                    message = tr("It lacks the column {name}.", name=", ".join(missing))
                    raise InputError(self.problem(message, name))
                if only is not None:
                    keys = chunk[required[0]]
                    chunk = chunk[keys.isin([k for k in keys.unique() if k.strip() in only])]
                parts.append(chunk.map(str.strip).astype(object))
                if (kept := kept + len(chunk)) > MAX_KEPT_ROWS:
                    message = tr("It has more than {limit:,} rows to read.", limit=MAX_KEPT_ROWS)
                    raise InputError(self.problem(message, name))
                if progress:
                    progress(min(1.0, file.tell() / size))
        table = pd.concat(parts).reindex(columns=wanted, fill_value="")
        return table[(table != "").any(axis=1)]

    def problem(self, message: str, name: str = "", row: int | None = None) -> Problem:
        if row is not None:
            message = tr("Line {line}: {message}", line=row + 2, message=message)
        return Problem(message, file=str(self.path / name))

    def _chunks(self, file: IO[bytes], wanted: Sequence[str]) -> Iterator[Table]:
        import pandas as pd

        chunks = pd.read_csv(
            file,
            dtype=object,
            usecols=lambda title: title.strip().lower() in wanted,
            index_col=False,
            na_filter=False,
            skipinitialspace=True,
            skip_blank_lines=False,
            encoding=self._encoding,
            encoding_errors="replace",
            chunksize=_CHUNK_ROWS,
            low_memory=False,
        )
        with chunks:
            for chunk in chunks:
                yield chunk.rename(columns=lambda title: title.strip().lower())

    @cached_property
    def _encoding(self) -> str:
        """The specification asks for UTF-8, but older feeds have their names in a code page."""
        self._size("stops.txt", MAX_TABLE_BYTES)
        with self._open("stops.txt") as file:
            sample = file.read(_ENCODING_SAMPLE_BYTES)
        if len(sample) == _ENCODING_SAMPLE_BYTES:
            sample = sample.rpartition(b"\n")[0]
        return decode(sample, str(self.path / "stops.txt"))[1]

    def _size(self, name: str, limit: int) -> int:
        if name not in self:
            message = tr("This is not a whole GTFS feed: {name} is missing or empty.", name=name)
            raise InputError(self.problem(message))
        return self._check_size(name, self._members[name][1], limit)

    def _check_size(self, name: str, size: int, limit: int) -> int:
        if size > limit:
            message = tr("Unpacked, it is larger than {limit:,} MB.", limit=limit // 10**6)
            raise InputError(self.problem(message, name))
        return size

    def _list(self) -> dict[str, tuple[str, int]]:
        """Each file's place and size, by its name. Some zips hold the feed in a folder."""
        if self.path.is_dir():
            return {f.name.lower(): (f.name, f.stat().st_size) for f in self.path.iterdir()}
        with self._zip() as archive:
            sizes = {member.filename: member.file_size for member in archive.infolist()}
        paths = {place: PurePosixPath(place.replace("\\", "/").lower()) for place in sizes}
        folders = sorted({path.parent for path in paths.values() if path.name == "routes.txt"})
        zips = [at for at, p in paths.items() if p.suffix == ".zip" and p.name[0] != "."]
        if (len(folders) > 1 and folders[0].parts) or (len(zips) > 1 and not folders):
            message = tr("It holds several feeds. Unpack it, and choose one of them.")
            raise InputError(self.problem(message))
        if zips and not folders and self._inner is None:
            self._check_size(zips[0], sizes[zips[0]], MAX_TABLE_BYTES)
            with self._zip() as archive:
                self._inner = archive.read(zips[0])
            return self._list()
        return {p.name: (at, sizes[at]) for at, p in paths.items() if p.parent in folders[:1]}

    def _zip(self) -> zipfile.ZipFile:
        return zipfile.ZipFile(self.path if self._inner is None else io.BytesIO(self._inner))

    @contextmanager
    def _open(self, name: str) -> Iterator[IO[bytes]]:
        place = self._members[name][0]
        if self.path.is_dir():
            with (self.path / place).open("rb") as file:
                yield file
        else:
            with self._zip() as archive, archive.open(place) as member:
                yield member

    @contextmanager
    def _explained(self, name: str) -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        except FileNotFoundError:
            raise InputError(self.problem(tr("There is no such file."), name)) from None
        except OSError as error:
            message = tr("It cannot be read: {reason}.", reason=error.strerror or error)
            raise InputError(self.problem(message, name)) from error
        except _UNPACKING_ERRORS as error:
            message = tr("It cannot be unpacked: it is damaged, encrypted or not a zip file.")
            raise InputError(self.problem(message, name)) from error
        except ValueError as error:  # pandas' parser errors among them.
            message = tr("It is not a well-formed table: {reason}", reason=str(error).strip())
            raise InputError(self.problem(message, name)) from error
