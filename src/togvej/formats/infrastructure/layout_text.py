"""A layout's description as YAML that a person can read and go on with: one entry a line, and no defaults."""

from functools import cache

import yaml
from msgspec import Struct, structs

from togvej.layout.spec import End, LayoutSpec, Position

_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_fields_of = cache(structs.fields)


def layout_text(spec: LayoutSpec, remarks: list[str]) -> str:
    """The remarks, which must be printable, head it as comments."""
    lines = [f"# {remark}".rstrip() for remark in remarks]
    fields = _fields(spec)
    chosen = {"rulebook": spec.defaults.rulebook, "signalling": spec.defaults.signalling}
    fields["defaults"] = {**chosen, **_fields(spec.defaults)}
    for key, value in sorted(fields.items(), key=lambda item: isinstance(item[1], list)):
        if isinstance(value, list):
            lines += [f"{key}:", *(f"  - {_flow(entry)}" for entry in value)]
        else:
            lines.append(f"{key}: {_flow(value)}")
    return "\n".join(lines) + "\n"


def _flow(value: object) -> str:
    text: str = yaml.dump(
        [value], None, _Dumper, default_flow_style=True, allow_unicode=True, width=2**30, sort_keys=False
    )
    return text.strip()[1:-1]


def _fields(record: Struct) -> dict[str, object]:
    given = ((field, getattr(record, field.name)) for field in _fields_of(type(record)))
    return {field.encode_name: _plain(value) for field, value in given if value != field.default}


def _plain(value: object) -> object:
    if isinstance(value, Position):
        return f"{value.track}+{f'{value.metres:.3f}'.rstrip('0').rstrip('.')}"
    if isinstance(value, End):
        return str(value)
    if isinstance(value, Struct):
        return _fields(value)
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value
