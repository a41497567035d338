"""Linear analysis of frames and walls on rigid floors, in kN and m. It knows no design code."""
