"""The HTML pages: the calculation report and the inquiry sheet."""

from .page import render_html, write_html

__all__ = ["render_html", "write_html"]
