"""The few draws that stand for a whole posterior in scenarios."""

import numpy as np
from scipy.special import ndtri


def representative(count: int, total: np.ndarray, direct: np.ndarray) -> np.ndarray:
    """The positions of `count` draws, in order of `total`, with the quantiles of them all for both effects.

    One comes from each equal slice of the total effect. Within the slices they are picked to lie as close as they
    can to the middles of the direct effect's slices, which makes them nearly a Latin hypercube.
    """
    if count == len(total):
        return np.argsort(total, kind="stable")
    from scipy.optimize import linear_sum_assignment

    slices = np.split(np.argsort(total, kind="stable"), np.arange(1, count) * len(total) // count)
    scores, wanted = _normal_scores(len(direct))[direct.argsort().argsort()], _normal_scores(count)
    gaps = [(scores[each, None] - wanted) ** 2 for each in slices]
    _, matched = linear_sum_assignment([each.min(axis=0) for each in gaps])
    return np.array([each[gap[:, at].argmin()] for each, gap, at in zip(slices, gaps, matched, strict=True)])


def _normal_scores(count: int) -> np.ndarray:
    return ndtri((np.arange(count) + 0.5) / count)
