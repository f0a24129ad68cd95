from . import PYTHON_IS_TOO_OLD

if PYTHON_IS_TOO_OLD:
    from .old_python import exit_command_line

    exit_command_line()
else:
    from .cli.main import run

    run()
