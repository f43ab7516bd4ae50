"""Makes a stream as small as it can be while it still shows something."""
from streams import DEFAULT_AXES


def shrink_field(field, holds):
    """Takes entries out of the lists in a field for as long as `holds` accepts the result."""
    if isinstance(field, list):
        size = len(field)
        while size:
            for at in reversed(range(0, len(field), size)):
                if holds(fewer := field[:at] + field[at + size:]):
                    field = fewer
            size = min(size // 2, len(field))
    if isinstance(field, (list, tuple)):
        for at in range(len(field)):
            field = replaced(field, at, shrink_field(field[at], lambda part: holds(replaced(field, at, part))))
    return field


def replaced(field, at, part):
    parts = [*field[:at], part, *field[at + 1:]]
    return field._make(parts) if hasattr(field, "_make") else type(field)(parts)


def shrink(stream, shows):
    while True:
        before = stream
        for simplify in (lambda s: s._replace(axes=DEFAULT_AXES), lambda s: s._replace(lightweight=False),
                         lambda s: s._replace(packets=[[o for packet in s.packets for o in packet]]),
                         lambda s: s._replace(packets=[[o._replace(tail=b"") if o.body else o for o in packet]
                                                       for packet in s.packets])):
            if (simpler := simplify(stream)) != stream and shows(simpler):
                stream = simpler
        stream = shrink_field(stream, shows)
        if stream == before:
            return stream
