"""The title block, which the machine's document and the single calculation sheet share."""

from datetime import UTC, datetime
from typing import NamedTuple


class TitleBlock(NamedTuple):
    """What is left empty is a box to fill in by hand. The date is today's unless it is given."""

    project: str = ""
    author: str = ""
    checker: str = ""
    revision: str = ""
    date: str = ""

    def rows(self) -> list[tuple[str, str]]:
        """Return each box's label and text."""
        dated = self._replace(date=self.date or datetime.now(UTC).date().isoformat())
        return [(name.capitalize(), text) for name, text in dated._asdict().items()]


BLANK = TitleBlock()
