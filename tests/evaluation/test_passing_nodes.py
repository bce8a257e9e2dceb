"""A batch forgets the figures that only pass from one operation to the next. A batch of one forgets none."""

import gc
import weakref

import numpy as np

from benchmarks.designs import make_design
from menshin.checker.api import evaluate
from menshin.checker.subjects import prepare
from menshin.evaluation.evaluator import Evaluation, quietly
from menshin.rulesets.loader import load_rule_set
from tests.helpers import DESCRIBED, design_of, owner_set


def subjects_for(rule_set, *numbers):
    return [prepare(design_of(make_design(number)), rule_set) for number in numbers]


def test_a_forgotten_figure_comes_back_as_it_is_for_the_design_alone():
    rule_set = load_rule_set("jra-2012")
    subjects = subjects_for(rule_set, 3, 4, 5)
    together, alone = evaluate(rule_set, subjects).evaluation, Evaluation(rule_set, subjects[:1])
    nodes = [node for node in rule_set.graph.nodes if node.type.sort == "number" and not (node.varies or node.sampled)]
    assert len(nodes) > 1000
    with quietly():
        for node in nodes:
            shape = (2, 3, together.segments[node.rows or "design"].size)
            own = alone.segments[node.rows or "design"].size
            for found, expected in zip(
                (together.flags(node), together.value(node).data),
                (alone.value(node).flags, alone.value(node).data),
                strict=True,
            ):
                found = np.broadcast_to(found, shape)[..., :own]
                np.testing.assert_array_equal(found, np.broadcast_to(expected, found.shape))


def test_it_is_freed_after_its_one_use_and_kept_once_asked_for_again(tmp_path):
    body = f"checks:\n  our.rule: {{{DESCRIBED}, over: [support], require: 'N * 1.2345 + 1 <= 9'}}\n"
    rule_set = load_rule_set(owner_set(tmp_path, body))
    product = rule_set.check("our.rule").limits[0].demand.node.args[0]
    evaluation = Evaluation(rule_set, subjects_for(rule_set, 3, 4))
    first, second = (weakref.ref(evaluation.value(product).data) for _ in range(2))
    gc.collect()
    assert first() is None
    assert second() is evaluation.value(product).data
