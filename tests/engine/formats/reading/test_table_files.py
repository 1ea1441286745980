"""Formats, encodings, faulty cells and limits."""

import zipfile
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from engine.errors import InputError
from engine.formats.tables.files import book, limits, spreadsheet
from engine.formats.tables.files.book import Book
from engine.formats.tables.files.encoding import decode
from engine.formats.tables.reading import Question
from engine.formats.tables.sheet import cell_name, cell_position
from tests.tables import demand_in, faults, rows_of, trips_in, write_csv, write_ods, write_xlsx

DEMAND = "start,end,origin,destination,passengers\n06:00,06:30,West,East,12.5"
XLS = Path(__file__).parents[3] / "data" / "timetable.xls"
READ = {("06:00", "06:30", "West", "East"): 12.5}


def names_in(path, encoding=""):
    return [row[0] for row in Book(path, encoding).sheet("").rows[1:]]


def station_file(tmp_path, names, encoding):
    return write_csv(tmp_path / "s.csv", [["station", "km"], *([n, 1] for n in names)], encoding)


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        *(
            (form, ["西门", "Café"])
            for form in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32")
        ),
        ("gb18030", ["后卫寨", "三桥", "皂河", "枣园"]),
        ("gb18030", ["西站", "中心", "东站"]),
        ("gb18030", ["北大街", "五路口", "朝阳门", "浐河", "𠮷村"]),
        ("cp950", ["台北車站", "西門", "忠孝復興", "南港"]),
        ("cp932", ["新長田", "駒ヶ林", "ハーバーランド"]),
        ("cp932", ["博多", "天神", "橋本"]),
        ("cp949", ["서울역", "시청", "종각"]),
        ("cp1252", ["Châtelet", "Opéra", "Gare de l’Est"]),
        ("cp1252", ["West", "Münchner Freiheit"]),
        ("cp1252", ["São Bento", "Sé", "Conceição"]),
        ("cp1252", ["École", "Nørreport", "Peñagrande"]),
        ("cp1250", ["Świętokrzyska", "Młociny", "Słodowiec"]),
        ("cp1251", ["Сокольники", "Лубянка"]),
        ("cp850", ["Châtelet", "Opéra", "München"]),
    ],
)
def test_the_encoding_is_found_from_a_few_names(tmp_path, encoding, names):
    assert names_in(station_file(tmp_path, names, encoding)) == names


@pytest.mark.parametrize("names", [["东"], ["北门", "南门", "东门", "公路口", "海港"]])
def test_chinese_that_is_also_valid_korean_is_a_question(tmp_path, names):
    path = station_file(tmp_path, names, "gb18030")
    with pytest.raises(Question, match=names[0]):
        names_in(path)
    assert names_in(path, "gb18030") == names


def test_a_stray_byte_in_utf8_is_refused_at_its_line(tmp_path):
    path = tmp_path / "s.csv"
    path.write_bytes("station\nOpéra\nChâtelet\n".encode() + "Cité\n".encode("cp1252"))
    with pytest.raises(Question, match="Line 4"):
        names_in(path)


@pytest.mark.parametrize(
    "text",
    [
        DEMAND.replace(",", "\t"),
        DEMAND.replace(",", ";").replace(".", ","),
        DEMAND.replace(",", ", ").replace("\n", "\r"),
        "sep=|\n" + DEMAND.replace(",", "|"),
        f"Gates; May\n\nExported,2026-01-05\n{DEMAND}\n,,,,\nTotal,,,,12.5\n\nSource: gates",
        DEMAND.replace("\n", "\nhh:mm,hh:mm,,,persons\n"),
    ],
)
def test_separators_titles_and_totals(tmp_path, text):
    path = tmp_path / "d.txt"
    path.write_bytes(text.encode())
    assert demand_in(path)[0] == READ


def test_every_format_is_known_by_its_content(tmp_path):
    assert demand_in(write_xlsx(tmp_path / "workbook.csv", {"D": DEMAND}))[0] == READ
    assert demand_in(write_ods(tmp_path / "d.ods", rows_of(DEMAND)))[0] == READ
    assert demand_in(write_csv(tmp_path / "text.xls", DEMAND, separator="\t"))[0] == READ


def test_an_xls_workbook_with_merged_cells_and_times_past_midnight():
    trips, _ = trips_in(XLS)
    assert trips == {"101": "West 23:58, Market 24:00/24:01, East 24:03"}


def test_cells_keep_their_names_when_the_table_is_not_in_the_corner(tmp_path):
    rows = [[], [], *(["", "", *row] for row in rows_of(DEMAND.replace("12.5", "many")))]
    with pytest.raises(InputError, match=r"d\.xlsx, sheet D, cell G4: “many” is not a number"):
        demand_in(write_xlsx(tmp_path / "d.xlsx", {"Notes": "Counted in May", "D": rows}))


def test_a_formula_without_a_value_and_an_error_are_not_zero(tmp_path):
    path = write_xlsx(tmp_path / "d.xlsx", {"D": "From,A,B\nA,0,=1+1\nB,#DIV/0!,0"})
    with pytest.raises(InputError) as error:
        demand_in(path)
    assert "no stored value" in faults(error)["C2"]
    assert "#DIV/0!" in faults(error)["B3"]


def matrix_with_a_formula(path, stored):
    with xlsxwriter.Workbook(path) as workbook:
        sheet = workbook.add_worksheet()
        for number, row in enumerate([["From", "A", "B"], ["A", 0], ["B", 0, 0]]):
            sheet.write_row(number, 0, row)
        sheet.write_formula("C2", "=1+1", None, stored)
    return path


def test_a_formula_counts_as_its_stored_value(tmp_path):
    assert list(demand_in(matrix_with_a_formula(tmp_path / "d.xlsx", 2))[0].values()) == [2]


@pytest.mark.parametrize("stored", [0, ""])
def test_a_formula_that_was_never_calculated_is_refused(tmp_path, stored):
    with pytest.raises(InputError, match="C2: The formula has no stored value"):
        demand_in(matrix_with_a_formula(tmp_path / "d.xlsx", stored))


def test_an_unclear_encoding_is_shown_by_a_name_that_differs():
    with pytest.raises(InputError, match=r"reads “짊식겝뒨” in Korean .* “聋侥柏帝” in Simplified"):
        decode("、,聋侥柏帝".encode("gbk"), "t.csv")  # The first cell is the same in both.


def test_an_ods_time_past_midnight(tmp_path):
    time = '<table:table-cell office:value-type="time" office:time-value="PT{}M00S"/>'.format
    rows = [*rows_of(DEMAND)[:1], [time("23H30"), time("24H30"), "A", "B", "5"]]
    assert demand_in(write_ods(tmp_path / "d.ods", rows))[0] == {("23:30", "24:30", "A", "B"): 5}


def test_an_ods_formula_without_a_value(tmp_path):
    formula = '<table:table-cell table:formula="of:=1+1"/>'
    path = write_ods(tmp_path / "d.ods", [["From", "A", "B"], ["A", "0", formula], ["B", "1", "0"]])
    with pytest.raises(InputError, match="C2: The formula has no stored value"):
        demand_in(path)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "empty"),
        (b"PK\x03\x04 and no more", "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        (b"%PDF-1.7", "not a table"),
        (bytes(range(256)) * 4, "not a table"),
        (b'origin,destination,passengers\n"West,East,1\nEast,West,2\n', "never closed"),
    ],
)
def test_what_is_no_table_is_refused_by_name(tmp_path, data, message):
    (tmp_path / "d.xlsx").write_bytes(data)
    with pytest.raises(InputError, match=rf"d\.xlsx: .*{message}"):
        demand_in(tmp_path / "d.xlsx")


def test_an_xls_workbook_that_is_cut_short(tmp_path):
    for size in range(500, 5000, 500):
        (tmp_path / "t.xls").write_bytes(XLS.read_bytes()[:size])
        with pytest.raises(InputError, match="damaged"):
            trips_in(tmp_path / "t.xls")


def test_a_zip_that_is_no_workbook(tmp_path):
    with zipfile.ZipFile(tmp_path / "d.xlsx", "w") as archive:
        archive.writestr("readme.txt", "hello")
    with pytest.raises(InputError, match="not an xlsx"):
        demand_in(tmp_path / "d.xlsx")


@pytest.mark.parametrize(
    ("module", "limit", "message"),
    [
        (book, "MAX_FILE_BYTES", "The file has"),
        (spreadsheet, "MAX_UNPACKED_BYTES", "unpacks to"),
        (limits, "MAX_ROWS", "at most"),
    ],
)
def test_limits(tmp_path, monkeypatch, module, limit, message):
    path = write_xlsx(tmp_path / "d.xlsx", {"D": DEMAND})
    monkeypatch.setattr(module, limit, 1)
    with pytest.raises(InputError, match=message):
        demand_in(path)


def test_a_stray_value_in_the_last_cell_is_refused_before_it_takes_all_memory(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "d.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write("A1", "origin")
        sheet.write("XFD5000", "x")
    with pytest.raises(InputError, match="stray value"):
        demand_in(tmp_path / "d.xlsx")


@given(st.integers(0, 10**6), st.integers(0, 16_383))
def test_cell_names_read_back(row, column):
    assert cell_position(cell_name(row, column)) == (row, column)
