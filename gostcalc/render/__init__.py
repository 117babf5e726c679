"""Views of a report: LaTeX, Markdown, figures, JSON and the terminal."""
