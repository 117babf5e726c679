"""The kinds of calculation under SNiP II-D.7-62."""
