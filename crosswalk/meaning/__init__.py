"""The check of meaning: what a reader could find or see in a record before, and cannot after.

It uses none of the mapping tables or rules, so that it does not share their mistakes.
"""
