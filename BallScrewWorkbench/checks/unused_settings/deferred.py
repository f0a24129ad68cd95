"""A dataclass field whose sentences are worked out when they are first read."""

from collections.abc import Callable

Sentences = tuple[str, ...]


class DeferredSentences:
    """Takes the sentences, or a function that gives them. It always reads as a tuple."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __set__(self, record: object, value: Sentences | Callable[[], Sentences]) -> None:
        vars(record)[self._name] = value

    def __get__(self, record: object, owner: type | None = None) -> Sentences:
        if record is None:
            return ()  # the field's default
        stored = vars(record)
        if callable(stored[self._name]):
            stored[self._name] = stored[self._name]()
        return stored[self._name]
