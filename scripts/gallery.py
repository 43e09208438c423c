"""Redraws every picture of the manual. `npm run gallery` puts tests/browser on its path."""

import lab
import manual
from picture import Picture


def take_screenshot() -> None:
    """Runs the README's first Python block in JupyterLab, and saves the picture that it shows."""
    code, _ = manual.blocks(manual.README)[0]
    with lab.notebook(scale=1.5) as book:
        book.run(code)
        Picture(book).screenshot().save(manual.SCREENSHOT, optimize=True)


if __name__ == "__main__":
    manual.redraw(manual.PAGES)
    take_screenshot()
