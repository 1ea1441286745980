"""Starting a PDF."""

from PySide6.QtCore import QBuffer, QMarginsF
from PySide6.QtGui import QPageLayout, QPageSize, QPdfWriter

# Everything is laid out at a screen's density, so that text keeps its size against the lines.
DPI = 96


def pdf_writer(
    buffer: QBuffer, title: str, paper: QPageSize.PageSizeId, orientation: QPageLayout.Orientation
) -> QPdfWriter:
    """With no margins. It draws into memory, as Qt's writers keep quiet when a disk fills up."""
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("Railplan")
    writer.setResolution(DPI)
    writer.setPageLayout(QPageLayout(QPageSize(paper), orientation, QMarginsF()))
    return writer
