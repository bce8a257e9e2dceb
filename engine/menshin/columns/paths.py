"""Names an input as the user would find it in the submission."""

from menshin.columns.inputs import Field
from menshin.columns.subject import Subject


def field_path(subject: Subject, field: Field, position: int) -> str:
    """Such as supports[A1].girder_end.gap. `position` counts the design's supports or layers from 0."""
    bridge = subject.design.bridge
    inner = ".".join(field.path)
    if field.owner == "layer":
        return f"site.layers[{position + 1}].{inner}" if bridge.site and bridge.site.layers else "site.layers"
    if field.owner == "bearing":
        support = bridge.supports[position]
        return f"bearings[{support.bearing}].{inner}" if support.bearing else f"supports[{support.id}].bearing"
    return f"supports[{bridge.supports[position].id}].{inner}" if field.owner == "support" else inner


def missing_paths(subject: Subject, field: Field, position: int) -> tuple[str, ...]:
    """What the user must add to give an absent input a value."""
    if field.origin != "analysis":
        return (field_path(subject, field, position),)
    supplied = subject.supplied.get(field.name)
    return supplied.missing if supplied else ()
