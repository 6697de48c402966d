"""The course's content. Each chapter has a folder, with its `figures` and its `problems`.

A chapter's `__init__.py` may also declare:

- `NEEDS`: the large packages that its notebook uses, which a browser fetches only if told to.
- `DOWNLOADS`: files for the website, each with the name of the figure that it shows.
"""
