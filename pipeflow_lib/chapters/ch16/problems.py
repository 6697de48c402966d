"""Exercises for chapter 16, A design."""
