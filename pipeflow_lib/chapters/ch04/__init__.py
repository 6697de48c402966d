"""Chapter 04: Turbulent flow."""
