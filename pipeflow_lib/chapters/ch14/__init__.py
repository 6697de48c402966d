"""Chapter 14: Laboratory."""
