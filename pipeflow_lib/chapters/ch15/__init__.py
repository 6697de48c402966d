"""Chapter 15: Unsteady flow."""

TITLE = "Unsteady flow"
NOTEBOOK = "15_unsteady_flow"
