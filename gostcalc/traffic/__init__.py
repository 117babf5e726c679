"""From the loads on a simply supported girder to its forces: the part of `span` that the codes share.

Its formulas are statics, so they have no glossary of their own: each code prints them in its own symbols and units.
"""
