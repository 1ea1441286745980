"""The pages of the manual, read inside the application."""

from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QKeySequence, QTextCursor, QTextDocument
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from engine.bundled import RESOURCES
from engine.errors import InputError
from engine.text import tr

_PICTURE_WIDTH_PX = 780


def docs_folder() -> Path:
    """A wheel carries the manual among its resources; a checkout has it beside them."""
    bundled = RESOURCES / "docs"
    return bundled if bundled.is_dir() else RESOURCES.parent / "docs"


class ManualDialog(QDialog):
    def __init__(self, parent: QWidget, page: str) -> None:
        path = docs_folder() / page
        if not path.is_file():
            raise InputError(tr("This copy of Railplan lacks the manual's page {name}.", name=page))
        super().__init__(parent)
        self.setWindowTitle(tr("Railplan manual"))
        self.resize(_PICTURE_WIDTH_PX + 100, 660)
        self.browser = _Browser(openExternalLinks=True)
        self.browser.document().setDocumentMargin(24)
        self.browser.sourceChanged.connect(self.browser.space_out)
        self.browser.setSource(QUrl.fromLocalFile(path))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        back = buttons.addButton(tr("Back"), QDialogButtonBox.ButtonRole.ResetRole)
        back.setShortcut(QKeySequence.StandardKey.Back)
        back.setEnabled(False)
        back.clicked.connect(self.browser.backward)
        self.browser.backwardAvailable.connect(back.setEnabled)
        layout = QVBoxLayout(self)
        layout.addWidget(self.browser)
        layout.addWidget(buttons)


class _Browser(QTextBrowser):
    def space_out(self) -> None:
        """Qt sets Markdown with hardly any room between paragraphs, and no style sheet applies."""
        block = self.document().begin().next()
        while block.isValid():
            cursor, layout = QTextCursor(block), block.blockFormat()
            if not cursor.currentTable() and not layout.nonBreakableLines():
                layout.setTopMargin(22 if layout.headingLevel() else 8)
                layout.setBottomMargin(8)
                cursor.setBlockFormat(layout)
            block = block.next()

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """Screenshots are wider than the page, and Qt would not shrink them smoothly."""
        if kind != QTextDocument.ResourceType.ImageResource.value:
            return super().loadResource(kind, name)
        picture = QImage(self.source().resolved(QUrl(name)).toLocalFile())
        if picture.width() > _PICTURE_WIDTH_PX:
            ratio = self.devicePixelRatioF()
            smooth = Qt.TransformationMode.SmoothTransformation
            picture = picture.scaledToWidth(round(_PICTURE_WIDTH_PX * ratio), smooth)
            picture.setDevicePixelRatio(ratio)
        return picture
