"""Runs a script as `python3 SCRIPT` does, but under `python3 -S`.

At every start, Python looks for installed libraries and runs their hooks. That can take several times
as long as a small test does. Here it happens only once the script asks for such a library.
"""

import sys

# The folder that Python would have put first, with links followed, and then the script's command.
_, folder, *sys.argv = sys.argv
sys.path[: 0 if getattr(sys.flags, "safe_path", False) else 1] = [folder]
on_path = sys.meta_path[-1]
# The standard library tries to import what only other systems have, and Jython's `org`.
never_installed = {"org", *getattr(sys, "stdlib_module_names", ())}


class Installed:
    @staticmethod
    def find_spec(name, path=None, target=None):
        spec = on_path.find_spec(name, path, target)
        # A folder with no `__init__.py` has no origin, and yields to a library of its name.
        if (spec and spec.origin) or name.partition(".")[0] in never_installed:
            return spec
        sys.meta_path = [finder for finder in sys.meta_path if finder is not Installed]
        import site

        site.main()
        specs = (finder.find_spec(name, path, target) for finder in sys.meta_path)
        return next(filter(None, specs), None)


sys.meta_path.insert(-1, Installed)
__builtins__.exit = __builtins__.quit = lambda code=None: sys.exit(code)
__builtins__.help = lambda *topics: __import__("pydoc").help(*topics)

starter = sys.modules["__main__"]
script = sys.modules["__main__"] = type(sys)("__main__")
script.__file__, script.__builtins__ = sys.argv[0], __builtins__
try:
    with open(script.__file__, "rb") as file:
        code = compile(file.read(), script.__file__, "exec")
    exec(code, vars(script))
except Exception as error:
    # The traceback begins in the script.
    error.__traceback__ = error.__traceback__.tb_next
    sys.excepthook(type(error), error, error.__traceback__)
    sys.exit(1)
