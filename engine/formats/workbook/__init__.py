"""Writing Excel workbooks: a plan ready to print, and a template to fill in."""

from engine.formats.workbook.plan import check_fits_workbook, write_workbook
from engine.formats.workbook.sheets.service import write_service_workbook
from engine.formats.workbook.template import write_template

__all__ = ["check_fits_workbook", "write_service_workbook", "write_template", "write_workbook"]
