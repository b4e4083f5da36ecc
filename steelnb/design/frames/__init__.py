"""Chapter C: a plane frame by the direct analysis method, and the checks of its members."""
