"""A precast girder with a cast slab: section 11 of the standard's draft, which the 2021 edition does not contain.

Index 1 stands for the girder and the first stage, and 2 for the slab and the second.
"""
