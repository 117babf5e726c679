"""Prestressed members: losses, the stresses of each stage, and the checks that rest on them."""
