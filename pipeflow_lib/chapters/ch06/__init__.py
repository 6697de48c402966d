"""Chapter 06: Energy, grade lines and forces."""
