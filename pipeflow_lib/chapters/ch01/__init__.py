"""Chapter 01: Flow regimes."""
