"""Symbols, formulas and lists of places."""

import pytest

from menshin.reports.html.display_names import Places
from menshin.reports.html.formula_html import Typesetter
from menshin.reports.html.symbols import prose, quantity, symbol
from menshin.results.location import Location
from menshin.results.steps import Shown
from tests.reports.samples import faulty


@pytest.mark.parametrize(
    ("name", "html"),
    [
        ("sigma_max", "<i>σ</i><sub>max</sub>"),
        ("Delta_L", "Δ<i>L</i>"),
        ("u_star", "<i>u</i>*"),
        ("K_Ftheta", "<i>K</i><sub>Fθ</sub>"),
        ("girder_end.gap", None),
        ("share", None),
    ],
)
def test_symbols(name, html):
    assert symbol(name) == html


def test_prose_and_quantities():
    assert prose("c_z <b> gap_margin") == "<i>c</i><sub>z</sub> &lt;b&gt; gap_margin"
    assert quantity("1.851e-09 N^-1·m") == "1.851×10<sup>−9</sup>\xa0N<sup>−1</sup>·m"


def tree(op, *args):
    return Shown(op, tuple(Shown("figure", (), arg) if isinstance(arg, str) else arg for arg in args))


@pytest.mark.parametrize(
    ("shown", "html"),
    [
        (tree("-", "1", tree("-", "2", "3")), "1 − (2 − 3)"),
        (tree("-", "1", "-2"), "1 − (−2)"),
        (tree("*", tree("+", "1", "2"), "3"), "(1 + 2) × 3"),
        (tree("**", "5 mm", "2"), "(5\xa0mm)<sup>2</sup>"),
        (tree("**", "5%", tree("/", "2", tree("*", "3", "4"))), "(5%)<sup>2/(3 × 4)</sup>"),
        (tree("/", tree("+", "1", "2"), "3"), '<span class="f"><span>1 + 2</span><span>3</span></span>'),
        (
            tree("**", tree("/", "1", "2"), "3"),
            '<span class="p"><span class="f"><span>1</span><span>2</span></span></span><sup class="hi">3</sup>',
        ),
        (tree("<", "1", "2"), "1 &lt; 2"),
    ],
)
def test_brackets_keep_the_meaning(shown, html):
    assert Typesetter(faulty().tracer.evaluation.rule_set, "en", lambda leaf: None).formula(shown) == html


def test_places_claim_no_case_that_they_lack():
    names = [f"P{n}" for n in range(1, 10)]
    places = Places(names, set(), "en")
    assert places.describe(Location(name) for name in names if name != "P3") == "P1, P2, P4 to P9"
    cases = [("P1", "longitudinal", "type1"), ("P1", "transverse", "type2"), ("P2", "transverse", "type2")]
    described = places.describe(Location(*case) for case in cases)
    assert described == "P1 longitudinal, Type I; transverse, Type II / P2 transverse, Type II"
