"""Names a field so that its reader can find it: by its label, with its cell or else its key."""

from dataclasses import replace

from menshin.errors import InputError, Problem
from menshin.submission.field_labels import japanese_path


def labelled(error: InputError) -> InputError:
    """The same problems, with fields under their Japanese labels for whoever reads them in Japanese."""
    return InputError(map(_labelled, error.problems))


def _labelled(problem: Problem) -> Problem:
    label = japanese_path(problem.field)
    if problem.label or label == problem.field:
        return problem
    # With no cell it is a YAML or JSON file, where the key is what its author looks for.
    return replace(problem, label=label if problem.cell else f"{label} `{problem.field}`")
