"""What each number in `Report.values` means. Each is declared where it is recorded."""

from .declaration import TOPICS, Value
from .run import VALUES

__all__ = ["TOPICS", "VALUES", "Value"]
