"""Choosing bars, and solving for one input. Both try members on the real checks, and know no formula."""
