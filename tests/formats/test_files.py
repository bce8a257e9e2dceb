import json

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import menshin
from menshin.errors import InputError, Refusal
from menshin.formats.attachments import FolderAttachments
from menshin.formats.design_reader import read_design
from menshin.formats.disk import replacing
from menshin.formats.yaml_reader import parse_yaml
from tests.helpers import FAULTY, VIADUCT, link

TREES = st.recursive(
    st.none() | st.booleans() | st.integers(-(10**9), 10**9) | st.text(st.characters(codec="utf-8", min_codepoint=32)),
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(st.text("abcあ", min_size=1), inner, max_size=4),
)


@pytest.mark.slow
@given(TREES, st.booleans())
def test_yaml_reads_back_what_pyyaml_writes(tree, flow):
    assert parse_yaml(yaml.safe_dump([tree], default_flow_style=flow), "f").data == [tree]


@pytest.mark.slow
@given(st.data())
def test_a_damaged_file_gives_a_design_or_an_input_error(data):
    path = data.draw(st.sampled_from([VIADUCT, FAULTY]))
    content = path.read_bytes()
    start = data.draw(st.integers(0, len(content)))
    junk = data.draw(st.binary(max_size=3) | st.sampled_from([b"{", b"]", b": ", b"*x", b"&x ", b"\n- ", b'"', b"? "]))
    try:
        design = read_design(content[:start] + junk + content[start + data.draw(st.integers(0, 40)) :], path.name)
    except InputError as error:
        assert all(problem.file == path.name and problem.message.ja for problem in error.problems)
    else:
        assert menshin.check(design, "jra-1996").verdict in ("pass", "fail", "incomplete")


def test_yaml_keeps_what_its_usual_loader_would_change():
    assert parse_yaml("[010, 1:30, no, 2026-01-02, 1.10, 1.5, 7]", "f").data == [
        *("010", "1:30", "no", "2026-01-02", "1.10"),
        *(1.5, 7),
    ]


def test_a_merge_may_be_overridden_but_a_key_not_repeated():
    assert parse_yaml("a: &x {k: 1, j: 1}\nb: {k: 2, <<: *x}", "f").data["b"] == {"k": 2, "j": 1}
    (problem,) = parse_yaml("k: 1\nj: 1\nk: 2", "f").problems
    assert (problem.line, problem.field) == (3, "k")


def test_a_repeated_json_key_is_refused():
    text = FAULTY.read_text("utf-8").replace('"system"', '"id": "again", "system"')
    with pytest.raises(InputError, match="repeated"):
        read_design(text.encode(), "d.json")


@pytest.mark.parametrize("path", [VIADUCT, FAULTY])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932", "utf-16", "utf-16-be", "utf-32"])
def test_encodings_and_line_ends_do_not_matter(path, encoding):
    text = path.read_text("utf-8")
    text = json.dumps(json.loads(text), ensure_ascii=False, indent=1) if path.suffix == ".json" else text
    design = read_design(text.replace("\n", "\r\n").encode(encoding), path.name)
    assert (design.name, design.sha256) == ("桜川高架橋 (上り線)", menshin.load(path).sha256)


def test_a_full_width_colon_is_named_as_the_cause():
    text = VIADUCT.read_text("utf-8").replace("system: ", "system：")
    with pytest.raises(InputError, match=r"d.yaml:6: .*half-width"):
        read_design(text.encode(), "d.yaml")


@pytest.mark.parametrize("name", ["../secret.txt", "..\\secret.txt", "/etc/hosts", "C:\\x.txt", "\\\\host\\x", "link"])
def test_attachments_stay_inside_the_folder(tmp_path, name):
    (tmp_path / "secret.txt").write_text("secret")
    (folder := tmp_path / "inside").mkdir()
    if name == "link":
        link(folder / "link", tmp_path / "secret.txt")
    with pytest.raises(Refusal, match="outside"):
        FolderAttachments(folder).read(name)


def test_an_interrupted_write_leaves_the_old_file(tmp_path):
    (path := tmp_path / "out.txt").write_text("old")
    with pytest.raises(KeyboardInterrupt), replacing(path) as stream:
        stream.write(b"half")
        raise KeyboardInterrupt
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("out.txt", "old")]
