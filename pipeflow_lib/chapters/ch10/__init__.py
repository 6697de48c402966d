"""Chapter 10: Pipes in series and in parallel."""
