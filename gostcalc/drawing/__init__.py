"""Figures that checks share. They only call methods of the axes they are given, and so import no Matplotlib.

Everything must read in black and white.
"""
