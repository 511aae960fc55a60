"""Records as schemas. It walks their types as `Document` does when it reads them."""

import json
from enum import Enum
from inspect import cleandoc

from msgspec import Struct, inspect

from togvej.formats.document import WRITTEN_AS_TEXT
from togvej.formats.schema.scalars import AS_TEXT, TEXT, Schema, scalar


def description_of(kind: type) -> Schema:
    return {"description": cleandoc(kind.__doc__)} if kind.__doc__ else {}


class Records:
    def __init__(self) -> None:
        self.definitions: dict[str, Schema] = {}
        self._names: dict[object, str] = {}

    def record(self, kind: type[Struct]) -> Schema:
        info = inspect.type_info(kind)
        assert isinstance(info, inspect.StructType)
        fields = {field.encode_name: field for field in info.fields}
        return {
            "type": "object",
            **description_of(kind),
            "properties": {key: self._field(field) for key, field in fields.items()},
            "required": [key for key, field in fields.items() if field.required],
            "additionalProperties": False,
        }

    def _field(self, field: inspect.Field) -> Schema:
        """A key that may be left out may also be left blank."""
        schema = self._value(field.type)
        said = {"description": schema["description"]} if "description" in schema else {}
        default = field.default.value if isinstance(field.default, Enum) else field.default
        said |= {"default": default} if isinstance(default, str | int | float) else {}
        shared = self._shared({key: part for key, part in schema.items() if key != "description"}, field.encode_name)
        return said | {"anyOf": [shared] if field.required else [shared, {"type": "null"}]}

    def _shared(self, schema: Schema, name: str) -> Schema:
        """Hundreds of acts have the same few kinds of key."""
        if "$ref" in schema or not schema:
            return schema
        return self._define(json.dumps(schema), name, schema)

    def _define(self, identity: object, name: str, schema: Schema) -> Schema:
        if identity not in self._names:
            self._names[identity] = f"{name}-{len(self._names)}" if name in self.definitions else name
            self.definitions[self._names[identity]] = schema
        return {"$ref": f"#/definitions/{self._names[identity]}"}

    def _value(self, kind: inspect.Type) -> Schema:
        if isinstance(kind, inspect.UnionType):
            choices = [self._value(choice) for choice in kind.types if not isinstance(choice, inspect.NoneType)]
            return choices[0] if len(choices) == 1 else {"anyOf": choices}
        extra: dict[str, str] = {}
        said: Schema = {}
        if isinstance(kind, inspect.Metadata):
            extra, said, kind = kind.extra or {}, kind.extra_json_schema or {}, kind.type
        if "names" in extra and isinstance(kind, inspect.StrType):
            said = {"description": f"Which {extra['names']}."} | said
        return self._bare(kind, extra.get("reads")) | said

    def _bare(self, kind: inspect.Type, reads: str | None) -> Schema:
        if isinstance(kind, inspect.AnyType):
            return {}
        if isinstance(kind, inspect.StructType):
            if kind.cls in WRITTEN_AS_TEXT:
                return AS_TEXT.get(kind.cls, TEXT)
            return self._define(kind.cls, kind.cls.__name__.removesuffix("Spec"), self.record(kind.cls))
        if isinstance(kind, inspect.VarTupleType):
            return {"type": "array", "items": self._value(kind.item_type)}
        if isinstance(kind, inspect.TupleType):
            items = [self._value(item) for item in kind.item_types]
            return {"type": "array", "items": items, "minItems": len(items), "maxItems": len(items)}
        if isinstance(kind, inspect.DictType):
            return {"type": "object", "additionalProperties": self._value(kind.value_type)}
        return scalar(kind, reads)
