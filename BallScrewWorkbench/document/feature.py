"""What all of the workbench's objects share: identity, format version, saving and restoring."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, ClassVar, TypeVar

from ..errors import InputError, KernelError
from ..i18n import tr
from . import gui_hooks
from .stateless_proxy import Stateless
from .storage.lengths import make_overall_length_an_input
from .storage.properties import ensure_plain
from .storage.settings import with_property_names

FORMAT_VERSION = 2

# MIGRATIONS[n] turns an object of format n into format n + 1. New properties need no entry.
MIGRATIONS: dict[int, Callable[[Any], None]] = {1: make_overall_length_an_input}

_Proxy = TypeVar("_Proxy", bound="Feature")


class Feature(Stateless):
    """A proxy. All state is in properties; files name its module and class, so both must stay."""

    type_name: ClassVar[str]
    base_type: ClassVar[str] = "Part::FeaturePython"
    _is_writing = False

    @classmethod
    def create(cls: type[_Proxy], document: Any, name: str, label: str) -> Any:
        obj = document.addObject(cls.base_type, name)
        obj.Label = label
        cls().adopt(obj)
        return obj

    def adopt(self, obj: Any) -> None:
        """Takes over an object that is new, or that was saved without the addon."""
        obj.Proxy = self
        self.upgrade(obj)
        gui_hooks.attach(obj)

    def upgrade(self, obj: Any) -> None:
        """Creates the properties of a new object and migrates those of a stored one."""
        if is_newer(obj):
            return
        with self.writing():
            doc = tr("Marks the object, so that it can be repaired.")
            if ensure_plain(obj, "String", "BallScrewType", "Base", doc, "Hidden"):
                obj.BallScrewType = self.type_name
            doc = tr("The format of the object's properties.")
            if ensure_plain(obj, "Integer", "FormatVersion", "Base", doc, "Hidden"):
                obj.FormatVersion = FORMAT_VERSION
            while obj.FormatVersion < FORMAT_VERSION:
                MIGRATIONS[obj.FormatVersion](obj)
                obj.FormatVersion += 1
            self.ensure_properties(obj)

    def ensure_properties(self, obj: Any) -> None:
        raise NotImplementedError

    def rebuild(self, obj: Any) -> None:
        raise NotImplementedError

    def on_failure(self, obj: Any, message: str) -> None:
        """Called when `rebuild` fails. The last good shape stays."""

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Marks changes as the proxy's own, not the user's."""
        outer, self._is_writing = self._is_writing, True
        try:
            yield
        finally:
            self._is_writing = outer

    def is_user_edit(self, obj: Any) -> bool:
        document = obj.Document
        return not (self._is_writing or "Restore" in obj.State or document.Transacting)

    def execute(self, obj: Any) -> None:
        _refuse_newer(obj)
        with self.writing():
            try:
                self.rebuild(obj)
                return
            except (InputError, KernelError) as error:
                message = with_property_names(str(error))
                self.on_failure(obj, message)
            except Exception as error:
                self.on_failure(obj, str(error))
                raise
        # Raised afresh, so that the report view shows the message and not our call stack.
        raise InputError(message)

    def onDocumentRestored(self, obj: Any) -> None:
        was_touched = "Touched" in obj.State
        self.upgrade(obj)
        if not was_touched:
            obj.purgeTouched()
        if is_newer(obj):
            gui_hooks.warn(_newer_message(obj))
        gui_hooks.attach(obj)


def type_of(obj: Any) -> str:
    """The kind of workbench object that this is; empty for any other, and for a link to one."""
    if obj is None or obj.hasExtension("App::LinkBaseExtension"):
        return ""
    return str(getattr(obj, "BallScrewType", ""))


def objects_of(document: Any, *type_names: str) -> list[Any]:
    """The workbench's objects in a document: all, or those of some types."""
    found = [obj for obj in document.Objects if type_of(obj)]
    return [obj for obj in found if not type_names or type_of(obj) in type_names]


def is_newer(obj: Any) -> bool:
    return bool(getattr(obj, "FormatVersion", 0) > FORMAT_VERSION)


def is_alive(obj: Any) -> bool:
    """Whether this workbench can work on the object."""
    return isinstance(obj.Proxy, Feature) and not is_newer(obj)


def require_alive(obj: Any) -> None:
    _refuse_newer(obj)
    if not is_alive(obj):
        raise InputError(
            tr("{label} was saved without the workbench: run Repair.", label=obj.Label)
        )


def _refuse_newer(obj: Any) -> None:
    if is_newer(obj):
        raise InputError(_newer_message(obj))


def _newer_message(obj: Any) -> str:
    return tr(
        "{label} was saved in format {found}, and this workbench reads up to format {known}. "
        "It is left as it is: update the Ball Screw workbench.",
        label=obj.Label,
        found=obj.FormatVersion,
        known=FORMAT_VERSION,
    )
