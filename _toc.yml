format: jb-book
root: book/index
parts:
  - caption: The course
    chapters:
      - glob: notebooks/*
  - caption: Practice and homework
    chapters:
      - file: book/practice
      - glob: exercises/*
  - caption: To look up
    chapters:
      - file: book/notation
      - file: book/formulas
      - file: book/tables
      - file: book/moody
      - file: book/disagreements
      - file: book/glossary
      - file: book/data
  - caption: Teaching it
    chapters:
      - file: book/teaching
      - file: book/lectures
      - file: book/publishing
      - file: book/instructors
      - file: book/exams
      - file: book/problems
  - caption: The software
    chapters:
      - file: book/running
      - file: book/library
      - file: book/reference
      - file: book/epanet
      - file: book/readings
      - file: book/validation
      - file: book/contributing
