"""Chapter 08: Noncircular ducts."""
