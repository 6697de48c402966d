"""Numerical methods. They know no units, and a student need not read them."""
