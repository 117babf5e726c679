"""The kinds of calculation, a module each."""
