"""Chapter 12: Networks."""
