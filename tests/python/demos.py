"""The demo notebooks, and what running them must give."""

from pathlib import Path

FOLDER = Path(__file__).parents[2] / "examples"

# The prose of each notebook rests on these lines of its output.
ANSWERS = {
    "tour": ["Valjean: 57% Myriel: 18%", "15 of 76 characters are cut off"],
    "mappings": ["11 of 78", "Torn: {8: 0.41, 30: 0.45}", "33 of 34 members, wrong for [8]"],
    "layouts": ["91% of the pairs", "7 of 46", "{'E6': 8, 'E7': 10, 'E8': 14, 'E9': 12}"],
    "colormaps": ["south: 5,701 trips before, 18,173", "north: 10,016 trips before, 19,852"],
    "large-graph": ["140,513 ties", "30,000 people in 121 days", "30,000 people in 53 days"],
    "exploring": [
        "Medici: 6 marriages, 52% of paths",
        "Guadagni: 4 marriages, 25% of paths",
        "Strozzi: 4 marriages, 10% of paths",
        "'Medici': ['Acciaiuoli', 'Pazzi', 'Salviati']",
    ],
}


def check(name, notebook):
    """An executed notebook shows pictures and its answers, and no error or warning."""
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    complaints = [
        output
        for output in outputs
        if output.output_type == "error" or output.get("name") == "stderr"
    ]
    assert complaints == []
    assert any("image/png" in output.get("data", {}) for output in outputs)
    texts = [output.get("text") or output.data.get("text/plain", "") for output in outputs]
    words = " ".join(" ".join(texts).split())
    assert [answer for answer in ANSWERS[name] if answer not in words] == [], words
