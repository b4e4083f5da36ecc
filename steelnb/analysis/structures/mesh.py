"""The degrees of freedom of a plane structure, and its banded stiffness matrix."""

from __future__ import annotations

import numpy

from steelnb.analysis.structures.bending import AT_ENDS, BULGES, CHORD, FAR, NEAR, STRETCH, Array
from steelnb.analysis.structures.layout import SUPPORTS, Layout


class NotStiffError(Exception):
    """The structure could move in some way without taking any more load."""


class Mesh:
    """The degrees of freedom: x, y and rotation at each joint, and then one rotation for each hinged member end."""

    def __init__(self, layout: Layout) -> None:
        members = list(layout.members.values())
        self.joint_index = {name: index for index, name in enumerate(layout.joints)}
        self.member_index = {member.name: index for index, member in enumerate(members)}
        self.places = numpy.array(list(layout.joints.values()))
        self.ends = numpy.array([(self.joint_index[member.start], self.joint_index[member.end]) for member in members])
        run = self.places[self.ends[:, 1]] - self.places[self.ends[:, 0]]
        self.length = numpy.hypot(run[:, 0], run[:, 1])
        self.along = run / self.length[:, None]
        self.leftward = self.along[:, ::-1] * (-1, 1)

        freedoms, is_hinged = 3 * self.ends[:, :, None] + numpy.arange(3), numpy.array([m.hinges for m in members])
        self.count = 3 * len(self.places) + int(is_hinged.sum())
        freedoms[is_hinged, 2] = numpy.arange(3 * len(self.places), self.count)
        self.freedoms = freedoms.reshape(-1, 6)
        self.is_held = numpy.zeros(self.count, bool)
        for joint, kind in layout.supports.items():
            self.is_held[3 * self.joint_index[joint] :][:3] = SUPPORTS[kind]

        # From the movements of a member's two ends to its deformations.
        self.straining = straining = numpy.zeros((len(members), 4, 6))
        straining[:, STRETCH, 0:2], straining[:, STRETCH, 3:5] = -self.along, self.along
        straining[:, CHORD, 3:5] = self.leftward / self.length[:, None]
        straining[:, CHORD, 0:2] = -straining[:, CHORD, 3:5]
        straining[:, NEAR] = straining[:, FAR] = -straining[:, CHORD]
        straining[:, NEAR, 2] = straining[:, FAR, 5] = 1
        self._number_for_a_narrow_band()

    def _number_for_a_narrow_band(self) -> None:
        from scipy.sparse import csr_matrix
        from scipy.sparse.csgraph import reverse_cuthill_mckee

        joints = len(self.places)
        links = csr_matrix((numpy.ones(self.ends.size), (self.ends.ravel(), self.ends[:, ::-1].ravel())), (joints,) * 2)
        rank = numpy.argsort(reverse_cuthill_mckee(links, symmetric_mode=True))
        owner = numpy.full(self.count, -1)  # a joint at which every member is hinged has no rotation of its own
        owner[self.freedoms] = numpy.repeat(rank[self.ends], 3, axis=1)
        free = numpy.flatnonzero((owner >= 0) & ~self.is_held)
        self.free = free[numpy.argsort(owner[free], kind="stable")]
        number = numpy.full(self.count, -1)
        number[self.free] = numpy.arange(len(free))
        row, column = numpy.broadcast_arrays(number[self.freedoms][:, :, None], number[self.freedoms][:, None, :])
        self._in_band = numpy.flatnonzero((row >= column) & (column >= 0))
        row, column = row.ravel()[self._in_band], column.ravel()[self._in_band]
        self._width = int((row - column).max(initial=0)) + 1
        self._slots = column * self._width + row - column

    def deformations(self, movements: Array) -> Array:
        deformations: Array = numpy.einsum("mij,mj->mi", self.straining, movements[self.freedoms])
        return deformations

    def gathered(self, forces: Array) -> Array:
        """The members' own forces, one for each deformation, summed at each degree of freedom."""
        at_ends = numpy.einsum("mij,mi->mj", self.straining, forces)
        return numpy.bincount(self.freedoms.ravel(), at_ends.ravel(), self.count)

    def factored(self, stiffnesses: Array) -> Array:
        """The Cholesky factor of the stiffness matrix, which exists only while the structure is stable."""
        from scipy.linalg.lapack import dpbtrf

        whole = self.straining.transpose(0, 2, 1) @ stiffnesses @ self.straining
        band = numpy.bincount(self._slots, whole.ravel()[self._in_band], self._width * len(self.free))
        if not band.size:
            return band.reshape(1, 0)
        factor: Array
        factor, failure = dpbtrf(band.reshape(-1, self._width).T, lower=True, overwrite_ab=True)
        if failure:
            raise NotStiffError
        return factor

    def solved(self, factor: Array, forces: Array) -> Array:
        from scipy.linalg.lapack import dpbtrs

        movements = numpy.zeros(self.count)
        if factor.size:
            movements[self.free] = dpbtrs(factor, forces[self.free], lower=True)[0]
        return movements


class Stiffness:
    """The stiffness of the whole structure in one state. Each member's bulges are solved for within the member."""

    def __init__(self, mesh: Mesh, of_members: Array) -> None:
        self._mesh, inner = mesh, of_members[:, BULGES, BULGES]
        try:
            numpy.linalg.cholesky(inner)
        except numpy.linalg.LinAlgError:  # a member buckles between its ends
            raise NotStiffError from None
        self._flexibility = numpy.linalg.inv(inner)
        self._carried = self._flexibility @ of_members[:, BULGES, AT_ENDS]
        self.at_ends = of_members[:, AT_ENDS, AT_ENDS] - of_members[:, AT_ENDS, BULGES] @ self._carried
        self._factor = mesh.factored(self.at_ends)

    def response(self, on_freedoms: Array, within_members: Array) -> tuple[Array, Array]:
        """The joint movements and member deformations, under forces at the joints and within the members."""
        mesh, on_bulges = self._mesh, within_members[:, BULGES]
        at_ends = within_members[:, AT_ENDS] - numpy.einsum("mbi,mb->mi", self._carried, on_bulges)
        movements = mesh.solved(self._factor, on_freedoms + mesh.gathered(at_ends))
        ends = mesh.deformations(movements)
        bulges = numpy.einsum("mab,mb->ma", self._flexibility, on_bulges)
        return movements, numpy.hstack([ends, bulges - numpy.einsum("mbi,mi->mb", self._carried, ends)])
