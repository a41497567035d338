"""ETABS text files (.e2k): the storey loads and the combinations alone, or the whole model."""
