import sys
from importlib import import_module, metadata

import pytest

from togvej.formats.errors import BadInput
from togvej.formats.extras import needs_extra


def test_a_missing_extra_is_told_with_the_command_that_installs_it():
    with pytest.raises(BadInput) as caught, needs_extra("maps", "town.pbf"):
        import_module("a_library_of_maps.reader")
    assert str(caught.value).startswith("town.pbf: needs a_library_of_maps,")
    assert str(caught.value).endswith('pip install ".[maps]"')


def test_a_missing_module_of_our_own_is_not_blamed_on_an_extra():
    with pytest.raises(ModuleNotFoundError), needs_extra("maps", "town.pbf"):
        import_module("togvej.no_such_module")


def test_an_installed_togvej_names_the_libraries_of_the_extra_and_needs_no_clone(monkeypatch):
    wants = ["typer>=0.12", "atlas[io]>=2; extra == 'maps'", 'globe; extra == "maps"', "pen; extra == 'maps-dev'"]
    monkeypatch.setattr(metadata, "requires", lambda _: wants)
    monkeypatch.setattr(sys, "executable", "/my env/python")
    with pytest.raises(BadInput) as caught, needs_extra("maps", "town.pbf"):
        import_module("a_library_of_maps")
    assert str(caught.value).endswith('installed; run: "/my env/python" -m pip install "atlas[io]>=2" "globe"')
