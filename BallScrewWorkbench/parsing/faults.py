"""Collects a file's errors, so that the user can mend them all in one go."""

from collections.abc import Iterable
from types import TracebackType

from ..errors import InputError
from ..i18n import tr

MOST_SHOWN = 20
_MOST_COUNTED = 1000  # a file with more is of the wrong kind, and reading on only takes time


class Faults:
    """`with faults:` notes an InputError and goes on after the block."""

    def __init__(self) -> None:
        self._messages: dict[str, None] = {}

    def __bool__(self) -> bool:
        return bool(self._messages)

    def __enter__(self) -> None:
        pass

    def __exit__(
        self, kind: object, error: BaseException | None, traceback: TracebackType | None
    ) -> bool:
        if isinstance(error, InputError):
            self.add(error)
        return isinstance(error, InputError)

    def add(self, error: InputError) -> None:
        self._messages.update(dict.fromkeys(_messages_of(error)))
        if len(self._messages) > _MOST_COUNTED:
            self.raise_any()

    def pass_on(self, other: "Faults | None") -> None:
        """Adds the errors to another collection, or raises them if there is none."""
        if other is None:
            self.raise_any()
        else:
            other._messages.update(self._messages)

    def raise_any(self) -> None:
        if self._messages:
            raise _joined(self._messages)


def prefixed(prefix: str, error: InputError) -> InputError:
    """The error with a prefix before each of its messages."""
    return _joined(f"{prefix}: {message}" for message in _messages_of(error))


def _messages_of(error: InputError) -> list[str]:
    return vars(error).get("messages") or [str(error)]


def _joined(given: Iterable[str]) -> InputError:
    messages = list(given)
    if len(messages) == 1:
        return InputError(messages[0])
    count = f"{_MOST_COUNTED}+" if len(messages) > _MOST_COUNTED else len(messages)
    if len(messages) > MOST_SHOWN:
        head = tr("There are {count} errors. The first {shown} are:", count=count, shown=MOST_SHOWN)
    else:
        head = tr("There are {count} errors:", count=count)
    error = InputError("\n- ".join([head, *messages[:MOST_SHOWN]]))
    vars(error)["messages"] = messages
    return error
