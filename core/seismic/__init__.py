"""The seismic method that the design codes share. Every figure and clause in it comes from a `DesignCode`."""
