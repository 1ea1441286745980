"""How long large tables take to read. Run as `python -m tests.benchmarks.reading`."""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from itertools import islice, permutations
from pathlib import Path

import numpy as np
import xlsxwriter

from engine.formats.clean_csv import write_demand_csv
from engine.formats.imports.demand.reader import read_demand
from engine.formats.tables.files.book import Book
from engine.formats.tables.monitor import ReadMonitor
from engine.formats.tables.reading import Reading
from engine.model.demand import Demand
from tests.lines import example

ROWS = 500_000
LOAD_EXAMPLE = """
import time
start = time.process_time()
import numpy
middle = time.process_time()
from engine.formats.sources import load_case
load_case("bengaluru-purple")
print(f"{time.process_time() - middle:.2f} s of CPU, after {middle - start:.2f} s for numpy")
"""


def synthetic_demand(scenario):
    """Every count differs, which is the slowest case."""
    spans = ((start, start + 180) for start in range(scenario.opens, scenario.closes, 180))
    rows = ((*span, *pair, 0) for span in spans for pair in permutations(scenario.names, 2))
    demand = Demand.from_rows(islice(rows, ROWS))
    return replace(demand, passengers=np.random.default_rng(1).random(ROWS).round(9) * 50)


def write_xlsx(demand, path):
    with xlsxwriter.Workbook(path) as book:
        sheet, clock = book.add_worksheet(), book.add_format({"num_format": "[h]:mm"})
        sheet.write_row(0, 0, ["start", "end", "origin", "destination", "passengers"])
        for number, (start, end, *rest) in enumerate(demand.rows(), start=1):
            sheet.write_row(number, 0, [start / 86_400, end / 86_400], clock)
            sheet.write_row(number, 2, rest)


def measure(path, scenario, target):
    reports = [time.perf_counter()]
    cpu = time.process_time()
    monitor = ReadMonitor(lambda _: reports.append(time.perf_counter()))
    demand = read_demand(Book(path), Reading(scenario=scenario), monitor)
    print(
        f"{len(demand):,} rows from {path.suffix} ({path.stat().st_size / 1e6:.0f} MB): "
        f"{time.perf_counter() - reports[0]:.2f} s, {time.process_time() - cpu:.2f} s of CPU "
        f"(target {target} s); longest wait for progress {np.diff(reports).max():.2f} s"
    )


def main():
    scenario = example("bengaluru-purple")
    demand = synthetic_demand(scenario)
    with tempfile.TemporaryDirectory() as folder:
        # An installed package has its bytecode, so the first run only writes that.
        environment = os.environ | {"PYTHONPYCACHEPREFIX": folder, "PYTHONDONTWRITEBYTECODE": ""}
        for _ in range(2):
            said = subprocess.check_output([sys.executable, "-c", LOAD_EXAMPLE], env=environment)
        print("bengaluru-purple, imports included:", said.decode().strip())
        write_demand_csv(demand, Path(folder, "demand.csv"))
        measure(Path(folder, "demand.csv"), scenario, 3)
        write_xlsx(demand, Path(folder, "demand.xlsx"))
        measure(Path(folder, "demand.xlsx"), scenario, 10)


if __name__ == "__main__":
    main()
