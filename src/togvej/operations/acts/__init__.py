"""What people can do. An act's docstring is its line in the manual."""

from togvej.operations.acts import driver, ici, others, possessions, restrictions, shunting, signaller, teams, traction
from togvej.operations.acts.base import Act

ACTS: dict[str, type[Act]] = {
    act.name: act
    for module in (signaller, driver, others, possessions, restrictions, traction, teams, ici, shunting)
    for act in vars(module).values()
    if isinstance(act, type) and issubclass(act, Act) and "name" in vars(act)
}
