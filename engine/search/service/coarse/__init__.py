"""Searching for service plans on a coarse model of a plain line, which is a hundred times as fast.

With few units, good service plans lie far apart, and it takes that many more moves to find one.
"""
