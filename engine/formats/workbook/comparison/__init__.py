"""The report on two plans as a workbook."""

from engine.formats.workbook.comparison.report import write_report_workbook

__all__ = ["write_report_workbook"]
