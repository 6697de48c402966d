"""Exercises for chapter 15, Unsteady flow."""
