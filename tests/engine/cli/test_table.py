from engine.cli.reports.table import print_table


def test_columns_line_up_with_chinese_names_and_long_figures(capsys):
    print_table([["", "今天", "B"], ["Cost", "12,345,678,901", "2"], ["车站", "1", "30"]])
    assert capsys.readouterr().out.splitlines() == [
        "                 今天    B",
        "Cost   12,345,678,901    2",
        "车站                1   30",
    ]
