"""Joints between segments: 5.8 and 7.10."""
