"""Concrete and steel: section 6."""
