"""A file is found by the name that its author sees, where only one fits."""

import io
import unicodedata
import zipfile

import pytest

from menshin.errors import Refusal
from menshin.formats.archive import ZipAttachments
from menshin.formats.attachments import FolderAttachments

FILES = {
    unicodedata.normalize("NFD", "b/データ/ゴム試験.csv"): b"split",
    "b/Waves/パルス.TXT": b"joined",
    "b/price¥100.txt": b"yen",
    "beside.txt": b"outside",
}


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return ZipAttachments(stream.getvalue(), "b/")


@pytest.fixture(params=["folder", "zip"])
def attachments(request, tmp_path):
    if request.param == "zip":
        return zipped(FILES)
    for name, data in FILES.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(data)
    return FolderAttachments(tmp_path / "b")


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("データ/ゴム試験.csv", b"split"),
        ("データ¥ゴム試験.CSV", b"split"),
        (unicodedata.normalize("NFD", "waves\\パルス.txt"), b"joined"),
        (".￥WAVES￥パルス.txt", b"joined"),
        ("price¥100.txt", b"yen"),
    ],
)
def test_other_spellings_of_one_name(attachments, name, data):
    assert attachments.read(name) == data


@pytest.mark.parametrize(
    ("name", "said"), [("..¥beside.txt", "outside"), ("データ/コム試験.csv", "no file"), ("waves", "no file")]
)
def test_no_other_file_is_taken(attachments, name, said):
    with pytest.raises(Refusal, match=said):
        attachments.read(name)


def test_two_that_fit_are_not_chosen_between():
    attachments = zipped({"b/wave.txt": b"1", "b/WAVE.txt": b"2"})
    assert attachments.read("WAVE.txt") == b"2"
    with pytest.raises(Refusal, match="could be"):
        attachments.read("Wave.txt")
