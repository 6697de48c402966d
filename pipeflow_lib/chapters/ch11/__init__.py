"""Chapter 11: Pumps."""
