"""The shape of the building: its plan, sections, members and joints, in metres."""
