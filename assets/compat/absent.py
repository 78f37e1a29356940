"""Stands in for a library that only draws or colours. Whatever is asked of it does nothing."""

import sys


class Nothing(str):
    __path__: list = []

    def __getattr__(self, name: str) -> "Nothing":
        if name.startswith("__"):
            raise AttributeError(name)
        return self

    def __call__(self, *arguments: object, **named: object) -> "Nothing":
        return self

    def __enter__(self) -> "Nothing":
        return self

    def __exit__(self, *error: object) -> None:
        pass


sys.modules[__name__] = sys.modules[__name__ + ".pyplot"] = Nothing()
