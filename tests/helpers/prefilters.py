"""Runs the selection's prefilters on their own."""

import ast
import inspect

import numpy as np

from BallScrewWorkbench.selection import prefilter_nuts, prefilter_supports

KEPT = 1 + 1e-6  # the highest estimate that does not reject a nut


def prefiltered_checks():
    """The ids that the source yields, so that a new prefilter cannot go untested."""
    return {
        node.value.elts[0].value
        for module in (prefilter_nuts, prefilter_supports)
        for node in ast.walk(ast.parse(inspect.getsource(module)))
        if isinstance(node, ast.Yield)
    }


def estimates(columns, pair, strict):
    """For each check, the estimated utilisation of each nut. Missing data rejects a nut."""
    found = {}
    with np.errstate(all="ignore"):
        for check_id, used in (
            *prefilter_nuts.nut_utilisations(columns, strict),
            *prefilter_supports.SupportPrefilter(columns, pair).utilisations(strict),
        ):
            found[check_id] = np.maximum(found.get(check_id, 0), np.nan_to_num(used, nan=np.inf))
    return found
