"""A test case with `of`: one point on a curve of the rule set, such as the standard spectrum at 1.5 s."""

import numpy as np

from menshin.errors import Refusal
from menshin.evaluation.evaluator import Evaluation
from menshin.language.graph import Node
from menshin.results.location import Location
from menshin.submission.cases import DIRECTIONS, MOTIONS
from menshin.text import quoted
from menshin.units.display import si_unit
from menshin.units.kinds import KINDS
from menshin.units.quantity import parse_quantity


def sample_curve(evaluation: Evaluation, name: str, argument: object, at: Location) -> tuple[float, str, set[str]]:
    """The figure, its SI unit, and the keys of the tables and formulas under the curve.

    Where `at` does not say, the case is the longitudinal Level 1.
    """
    rule_set = evaluation.rule_set
    if name not in rule_set.curves:
        known = ", ".join(rule_set.curves)
        raise Refusal(
            f"{quoted(name)} is not a curve. 'of' goes with one of: {known}.",
            f"{quoted(name)} は曲線ではありません。of を使えるのは次のものです: {known}。",
        )
    node = rule_set.curves[name]
    entry = {**rule_set.entries["parameters"], **rule_set.entries["values"]}[name]
    sample = np.array([parse_quantity(argument, KINDS[entry["curve_of"]])])
    cell = DIRECTIONS.index(at.direction or DIRECTIONS[0]), MOTIONS.index(at.motion or MOTIONS[0]), 0
    below = _nodes_under(node)
    # Equal constants share a node, so finding one here would not show that its parameter is used.
    used = {each.key for each in rule_set.definitions.values() if each.node in below and each.node.op != "constant"}
    return float(evaluation.curve(name, sample)[cell]), si_unit(node.type.definite_dimension), used


def _nodes_under(node: Node) -> set[Node]:
    found, pending = set[Node](), [node]
    while pending:
        if (node := pending.pop()) not in found:
            found.add(node)
            pending += node.args
    return found
