"""A railway traffic control centre that runs. It is for training and planning, and never controls real trains.

The public surface is the names in `__all__`, the `togvej` command, its JSON, the HTTP API and the file formats. Every
module is internal.
"""

from typing import TYPE_CHECKING

from togvej import compiled

__all__ = ["InputError", "Run", "load"]

compiled.prefer()

if TYPE_CHECKING:
    from togvej.api import InputError, Run, load
else:
    # Every command imports this package, and most have no use for the simulator.

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'togvej' has no attribute {name!r}")
        from togvej import api

        return getattr(api, name)

    def __dir__() -> list[str]:
        return [*__all__, *(name for name in globals() if name.startswith("__"))]
