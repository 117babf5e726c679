"""Mechanics of sections and spans, common to all codes."""
