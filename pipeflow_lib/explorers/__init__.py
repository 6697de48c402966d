"""The machinery of figures: the Explorer, its hosts, and things to draw with."""
