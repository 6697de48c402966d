"""Chapter 09: Minor losses."""

NEEDS = ("scipy",)
