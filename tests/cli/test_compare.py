import json

import pytest

from tests.cli.calls import call
from tests.helpers import SOUND, VIADUCT, data_of


def saved(tmp_path, name, first_gap, last_gap):
    """Under 1.0.0 A1 needs 240 mm, and A2 about as much."""
    data = data_of()
    data["supports"][0]["girder_end"]["gap"], data["supports"][-1]["girder_end"]["gap"] = first_gap, last_gap
    (path := tmp_path / name).write_text(json.dumps(data))
    return path


def places(rows):
    return {(row["rule"], row["at"]["support"]) for row in rows}


def test_two_designs_give_the_inputs_and_what_they_mended_and_broke(tmp_path):
    files = saved(tmp_path, "a.json", "20 cm", "300 mm"), saved(tmp_path, "b.json", "300 mm", "10 mm")
    found = json.loads(call("compare", *files, "--format", "json").stdout)
    assert [(change["field"], change["before"], change["after"]) for change in found["inputs"]] == [
        ("supports[A1].girder_end.gap", 0.2, 0.3),
        ("supports[A2].girder_end.gap", 0.3, 0.01),
    ]
    assert (places(found["mended"]), places(found["broken"])) == ({("gap.girder", "A1")}, {("gap.girder", "A2")})
    text = call("compare", *files).stdout
    assert "supports[A1].girder_end.gap: 200 mm → 300 mm" in text
    assert "fail 1.20 → pass 0.80" in text.partition("mended")[2]


def test_leaving_an_input_out_mends_nothing(tmp_path):
    files = saved(tmp_path, "a.json", "200 mm", "300 mm"), saved(tmp_path, "b.json", None, "300 mm")
    found = json.loads(call("compare", *files, "--format", "json").stdout)
    assert found["mended"] == [] and places(found["waiting"]) == {("gap.girder", "A1")}
    assert [design["verdict"] for design in found["designs"]] == ["fail", "incomplete"]


@pytest.mark.slow
def test_each_cause_is_given_once_and_missing_inputs_stand_apart(tmp_path):
    data = data_of(VIADUCT)
    for support in data["supports"]:
        support.pop("live_reaction", None)
    (path := tmp_path / "d.json").write_text(json.dumps(data))
    text = call("compare", path, "--rules", "jra-2012@1.0.0").stdout
    decided, _, waiting = text.partition("Changes that come from a missing input")
    assert "bearing.live-load" not in decided and "supports[A1].live_reaction" in waiting
    assert text.count("Type I plateau") == 1 and text.count("cause: ") > 1


@pytest.mark.slow
def test_an_added_check_is_its_own_cause_and_the_same_inputs_are_listed_once():
    text = call("compare", SOUND, "--rules", "H29", "--lang", "ja").stdout
    assert "原本確認(coverage.limit-states): 照査の追加" in text
    assert "".join(text.split()).count("常時の反力と移動量") == 1 and "提出値のまま用いた入力: 同上。" in text
