"""The verdicts that the codes share. Each code hands them its own limits."""
