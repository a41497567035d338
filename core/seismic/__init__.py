"""What the design codes share: the period loop, storey forces, drift, torsion and modal scaling."""
