"""What every part needs: checks and units, typed numbers, printing, text files and seeded draws."""
