"""The line chart, and the loop that is drawn with it."""

import math
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from menshin.reports.charts import Axis, Guide, Marker, Series, line_chart
from menshin.reports.charts.scales import scale_of, thinned
from menshin.reports.html.loops import Spring, spring_of
from tests.reports.samples import SCRIPT, checked, data_of, parsed


def traces(chart):
    _, inner = parsed(chart).all("svg")
    return inner, [path.attributes for path in inner.all("path")]


def test_ticks_are_round_and_cover_the_data():
    assert scale_of(Axis(""), np.array([-3.0, 87.0]), 5).ticks == (-20, 0, 20, 40, 60, 80, 100)
    assert scale_of(Axis("", log=True), np.array([0.0, 0.13, 4.0]), 6).ticks == pytest.approx((0.1, 0.2, 0.5, 1, 2, 5))


def test_points_land_where_the_axes_say():
    axes = Axis("", log=True, low=1, high=100), Axis("", low=0, high=4)
    inner, (trace,) = traces(line_chart("", *axes, [Series("", [1, 10, 100], [0, 1, 4])]))
    width, height = (float(inner.attributes[key]) for key in ("width", "height"))
    points = [float(figure) for figure in re.findall(r"[\d.]+", trace["d"])]
    assert points == [0, height, width / 2, height * 3 / 4, width, 0]


def test_series_differ_by_dash_and_break_at_a_gap():
    series = [Series(str(n), range(5), [0, n, math.nan, 1, 2]) for n in range(4)]
    _, drawn = traces(line_chart("", Axis(""), Axis(""), series))
    assert len({trace.get("stroke-dasharray") for trace in drawn}) == 4
    assert all(trace["d"].count("M") == 2 for trace in drawn)


def test_thinning_keeps_the_peaks():
    x, y = np.arange(100_001.0), np.sin(np.arange(100_001.0))
    y[12_345], y[99_999] = 7, -9
    kept = thinned(x, y, 400)
    assert len(kept) <= 402 and {0, 12_345, 99_999, 100_000} <= set(kept.tolist())


def test_every_label_stays_text():
    lines = {"horizontals": [Guide(SCRIPT, 1)], "verticals": [Guide(SCRIPT, 1)], "markers": [Marker(SCRIPT, 1, 1)]}
    chart = line_chart(SCRIPT, Axis(SCRIPT), Axis(SCRIPT), [Series(SCRIPT, [0, 2], [0, 2])], **lines)
    assert "<script" not in chart and parsed(chart).text.count(SCRIPT) == 7


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(st.tuples(st.floats(), st.floats()), max_size=4), st.booleans())
def test_any_figures_give_a_finite_drawing(points, log):
    series = Series("", [x for x, _ in points], [y for _, y in points])
    chart = line_chart("", Axis("", log), Axis(""), [series], markers=[Marker("", *point) for point in points])
    assert "nan" not in chart and "inf" not in chart and len(chart) < 10_000


def test_a_bilinear_loop_has_the_textbook_area():
    x, y = Spring(2.0, ((100.0, 10.0),)).loop(150.0)
    assert abs(np.trapezoid(y, x)) == pytest.approx(4 * 100 * (150 - 10))  # 4 Q_d (u - u_y)
    assert (x.max(), y.max()) == (150, 100 + 2 * 150)


def test_sliders_add_their_friction_to_the_line():
    data = data_of()
    data["bearings"]["end"] = {"kind": "device", "stiffness": "2 kN/mm", "damping": 0.03}
    for support in (data["supports"][0], data["supports"][4]):
        support["friction_coefficient"] = 0.1
    spring, count = spring_of(checked(data).tracer.evaluation, 0, 2)
    assert count == 5 and spring.force(np.array(0.1)) == pytest.approx((5 * 2 * 100 + 0.1 * 3100) * 1000)
