"""A railway traffic control centre that runs. It is for training and planning, and never controls real trains.

The public surface is the `togvej` command, its JSON, the HTTP API and the file formats. Every module is internal.
"""

__all__: list[str] = []
