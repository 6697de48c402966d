"""Chapter 13: Measuring flow."""
