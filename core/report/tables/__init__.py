"""The tables of results, a module a topic. Each table's docstring names the NSR-10 clauses of its figures."""
