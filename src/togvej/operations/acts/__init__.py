"""What people can do. An act's docstring is its line in the manual."""

from togvej.operations.acts import (
    borders,
    bulletins,
    centre,
    driver,
    ici,
    link,
    local,
    others,
    possessions,
    restrictions,
    roads,
    shunting,
    signaller,
    signals,
    teams,
    traction,
    trams,
)
from togvej.operations.acts.base import Act

ACTS: dict[str, type[Act]] = {
    act.name: act
    for module in (
        signaller,
        driver,
        others,
        possessions,
        restrictions,
        traction,
        teams,
        ici,
        shunting,
        signals,
        roads,
        trams,
        bulletins,
        centre,
        borders,
        link,
        local,
    )
    for act in vars(module).values()
    if isinstance(act, type) and issubclass(act, Act) and "name" in vars(act)
}
