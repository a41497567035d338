"""What every layer uses: errors, language, numbers, units, text, steps and files."""
