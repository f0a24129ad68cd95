import os
from contextlib import suppress

import pytest

pytest.register_assert_rewrite("helpers")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from helpers import own_warnings, relaunch  # noqa: E402

_RELAUNCH = relaunch.Plugin()
_LONGEST_ID = 200

# Hypothesis has compiled parts, so a FreeCAD with another Python cannot borrow it.
with suppress(ImportError):
    from hypothesis import HealthCheck, settings

    # Seeded and untimed, so that a run gives the same result on any machine.
    settings.register_profile(
        "seeded",
        derandomize=True,
        deadline=None,
        database=None,
        suppress_health_check=[HealthCheck.too_slow],
    )
    settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_cmdline_main(config):
    return _RELAUNCH.run(config)


def pytest_configure(config):
    config.pluginmanager.register(_RELAUNCH)
    config.pluginmanager.register(own_warnings.Plugin())


def pytest_make_parametrize_id(val, argname):
    """pytest puts a test's id in an environment variable, whose length Windows limits."""
    return f"long-{argname}" if isinstance(val, str | bytes) and len(val) > _LONGEST_ID else None
