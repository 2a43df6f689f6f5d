"""The HTTP layer, in plain ASGI: the decorators of a framework would halve its speed."""
