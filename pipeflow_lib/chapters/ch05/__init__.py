"""Chapter 05: Friction and the Moody chart."""

DOWNLOADS = {"moody.pdf": "printable_chart"}
