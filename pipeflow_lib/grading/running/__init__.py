"""Running a notebook. `probe`, `reading` and `statements` work inside the student's kernel."""
