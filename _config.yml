title: Pipe Flow
author: the Pipe Flow authors
copyright: "2026"
only_build_toc_files: true
exclude_patterns: [".*", "**/.*", _build, solutions] # hidden folders escape the line above

execute:
  execute_notebooks: "off" # the tests check that the stored outputs are true

launch_buttons:
  binderhub_url: ""

sphinx:
  config:
    extensions: # Jupyter Book's own list includes Thebe, which throws an error on every page
      - jupyter_book
      - myst_nb
      - sphinx.ext.autodoc
      - sphinx.ext.napoleon
      - sphinx_book_theme
      - sphinx_comments # unused, but Jupyter Book sets its options
      - sphinx_copybutton
      - sphinx_external_toc
      - pipeflow_lib.publishing.sphinx_extension
      - sphinx-mathjax-offline # mathematics with no network
    language: en
    default_role: code
    napoleon_custom_sections: [Range, Source]
    autodoc_typehints: none
    autodoc_member_order: bysource
    add_module_names: false
    toc_object_entries: false
    nb_code_prompt_show: Show the imports
    nb_code_prompt_hide: Hide the imports
    nb_ipywidgets_js: {} # the default loads a widget manager from a CDN
    nb_mime_priority_overrides: # an explorer's still, in place of its widget
      - [html, application/vnd.jupyter.widget-view+json, 100]
    html_static_path: [book/_static]
    html_css_files: [book.css]
    html_theme_options: { navbar_persistent: [] } # or there are two search boxes
    html_show_copyright: false
    html_context: { default_mode: auto } # left unset, the theme logs an error
    myst_heading_anchors: 3
