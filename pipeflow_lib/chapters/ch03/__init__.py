"""Chapter 03: The entrance region."""
