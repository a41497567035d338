"""The commands.

Each is built by a function, not by click's decorators, because its help is worded after the language is chosen.
All are built at every start, so each imports what only it needs when it runs.
"""
