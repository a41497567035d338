"""ETABS text models (.e2k, .$et). `text.py` parses one into entries, and `model.py` maps those to a project."""
