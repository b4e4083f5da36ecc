"""Whether a structure is stable: it is not if its joints can move while no member stretches or bends."""

from __future__ import annotations

import numpy

from steelnb.analysis.structures.bending import FAR, NEAR, STRETCH, Array
from steelnb.analysis.structures.mesh import Mesh, NotStiffError
from steelnb.errors import InputError

_MOST_NAMED = 8


def redundants(mesh: Mesh, size: float, name: str) -> int:
    """The degree of static indeterminacy. An unstable structure is refused, with the joints that can move."""
    # In these measures every member is about as stiff as every other, and rotations count as much as movements.
    weights = numpy.zeros((len(mesh.length), 4))
    weights[:, STRETCH], weights[:, NEAR], weights[:, FAR] = 1, mesh.length, mesh.length
    try:
        least_pivot = mesh.factored(weights[:, :, None] ** 2 * numpy.eye(4))[0].min(initial=1)
    except NotStiffError:
        least_pivot = 0.0
    if least_pivot < 1e-3:
        _require_no_mechanism(mesh, weights[:, :, None] * mesh.straining / (1, 1, size, 1, 1, size), name)
    return 3 * len(mesh.length) - len(mesh.free)


def _require_no_mechanism(mesh: Mesh, straining: Array, name: str) -> None:
    """Refuse a mechanism. This test is slow, so it is only for a structure that the quick test left in doubt."""
    matrix = numpy.zeros((*straining.shape[:2], mesh.count))
    numpy.put_along_axis(matrix, numpy.broadcast_to(mesh.freedoms[:, None], straining.shape), straining, axis=2)
    _, sizes, motions = numpy.linalg.svd(matrix[:, (STRETCH, NEAR, FAR)].reshape(-1, mesh.count)[:, mesh.free])
    if (rank := int((sizes > 1e-8).sum())) < len(mesh.free):
        moves = set(mesh.free[numpy.linalg.norm(motions[rank:], axis=0) > 1e-6].tolist())
        moving = [joint for joint, index in mesh.joint_index.items() if {3 * index, 3 * index + 1} & moves]
        listed = ", ".join(moving[:_MOST_NAMED]) + (" and others" if len(moving) > _MOST_NAMED else "")
        raise InputError(
            f"The {name} is unstable: joint{'s' if len(moving) > 1 else ''} {listed} can move "
            "without straining any member. "
            "Add a member or a support, or take out a hinge."
        )
