"""Chapter 02: Laminar flow."""

NEEDS = ("sympy",)
