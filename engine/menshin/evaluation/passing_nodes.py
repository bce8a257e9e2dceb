"""The nodes whose figures only pass from one operation to the next. They are two thirds of a batch's memory."""

from collections import Counter
from functools import lru_cache

from menshin.rulesets.model import RuleSet


@lru_cache(maxsize=64)
def passing_slots(rule_set: RuleSet) -> frozenset[int]:
    """Numbers that one node uses and no row of the result table shows."""
    nodes = rule_set.graph.nodes
    uses = Counter(arg for node in nodes for arg in node.args)
    uses.update(term.node for check in rule_set.checks for limit in check.limits for term in limit)
    uses.update(each.definition.node for each in rule_set.reported)
    return frozenset(node.slot for node in nodes if uses[node] == 1 and node.args and node.type.sort == "number")
