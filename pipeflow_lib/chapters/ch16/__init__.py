"""Chapter 16: A design."""

TITLE = "A design"
NOTEBOOK = "16_a_design"
