"""`view.description`."""

from .widget import PictureWidget


class Description:
    """The caption under the picture."""

    def __init__(self, view: PictureWidget) -> None:
        self._view = view

    @property
    def text(self) -> str:
        """The caption, which is empty at first."""
        return str(self._view._option("description") or "")

    @text.setter
    def text(self, text: str | None) -> None:
        self.set_text(text)

    def set_text(self, text: str | None) -> "Description":
        """Set the caption, or remove it with None."""
        self._view._change_options(description=text)
        return self

    def __repr__(self) -> str:
        return f"<Description: {self.text!r}>"
