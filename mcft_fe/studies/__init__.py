"""Many analyses at once: tables of beams and their statistics."""
