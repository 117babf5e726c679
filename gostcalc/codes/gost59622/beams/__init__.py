"""Members in bending: strength, shear, cracks and deflection."""
