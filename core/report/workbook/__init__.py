"""The report as a workbook whose spectrum and forces are live formulas, for a reviewer to audit."""
