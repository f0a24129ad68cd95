"""A proxy that puts nothing into a file but its module and class."""


class Stateless:
    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    # FreeCAD 0.20's names for the two.
    __getstate__ = dumps
    __setstate__ = loads
