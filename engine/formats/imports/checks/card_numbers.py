"""The numbers of passengers' cards, which are never kept or shown."""

from engine.errors import InputError
from engine.formats.tables.columns.headers import Role, find_header, title_keys
from engine.formats.tables.reading import Choices, Reading
from engine.formats.tables.sheet import Cell, Sheet, column_name, text_of
from engine.formats.tables.values.times import bare_number
from engine.formats.tables.words import words
from engine.text import phrase, tr

HIDDEN = "•••"

CARD = Role(
    "card",
    phrase("Card"),
    words(
        "card, card id, card number, card no, card num, card serial, card hash, smart card, smart "
        "card id, user id, user, customer id, passenger id, rider id, ticket id, ticket number, "
        "ticket no, media id, token, token id, account, account id, pan, uid, csn, 卡号, 卡號, "
        "卡id, 票卡号, 逻辑卡号, 卡编号, 用户id, カード番号, カードid, 카드번호, 카드id, "
        "kartennummer"
    ),
    "name",
)


def is_card_title(title: Cell) -> bool:
    return any(word in CARD.words for word in title_keys(text_of(title)))


def protect_cards(sheet: Sheet, reading: Reading) -> None:
    """Mark the columns that are titled as cards, and let the user give them no other use."""
    header = find_header(sheet, [CARD], Choices())
    titles = sheet.rows[header.row] if header.columns else ()
    # A row with numbers in it is no header, and its “account” or “token” is a kind of ticket.
    is_header = all(bare_number(title) is None for title in titles)
    reading.private_columns = tuple(
        k for k, t in enumerate(titles) if is_header and is_card_title(t)
    )
    for role, column in reading.choices.columns.items():
        if column in reading.private_columns and role != CARD.name:
            message = tr(
                "Column {letter} holds card numbers. They can only be used to pair entries with "
                "exits.",
                letter=column_name(column),
            )
            raise InputError(sheet.problem(message))
