"""The model along one line of its plan, with its forces or its deformed shape, for the screen and the report alike."""
