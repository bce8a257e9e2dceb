"""A workbook's zip of XML parts, opened within bounds, and what to say when a file is something else."""

import io
import posixpath
import zipfile
import zlib
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from menshin.errors import InputError
from menshin.formats.sheets.grid import MAX_CELLS, TOO_MANY_CELLS
from menshin.formats.text_encoding import marked_encoding
from menshin.text import Text

MAX_UNPACKED = 50 * 1024 * 1024
MAX_PARTS = 2000
_MAX_ELEMENTS = 4 * MAX_CELLS

DAMAGED = Text(
    "The workbook is damaged or cut short. Open it in Excel and save it again as .xlsx.",
    "ブックが破損しているか、途中で切れています。Excel で開き、.xlsx で保存し直してください。",
)
_TOO_LARGE = Text(
    f"The workbook unpacks to more than {MAX_UNPACKED >> 20} MB or {MAX_PARTS:,} parts. "
    "Copy the submission's tables alone into a new workbook.",
    f"ブックの展開後の大きさが上限({MAX_UNPACKED >> 20} MB、{MAX_PARTS:,} パーツ)を超えています。"
    "設計データの表だけを新しいブックにコピーしてください。",
)
_ENCRYPTED = Text(
    "The workbook is protected by a password or a sensitivity label. Save a copy without it.",
    "ブックがパスワードまたは秘密度ラベルで保護されています。保護を解除して保存し直してください。",
)
_OLD_FORMAT = Text(
    "This is an Excel 97-2003 file (.xls). Open it in Excel and save it as .xlsx.",
    "Excel 97-2003 形式(.xls)のファイルです。Excel で開き、.xlsx で保存し直してください。",
)
_OTHER_ZIP = Text(
    "This is not an .xlsx workbook, but perhaps .xlsb, .ods or a zip. Open it and save it as .xlsx.",
    ".xlsx のブックではありません(.xlsb、.ods、zip など)。開いて .xlsx で保存し直してください。",
)
_MISNAMED_ZIP = Text(
    "The content is a workbook or a zip, but the name ends otherwise. If it is a workbook, rename it to .xlsx.",
    "中身はブックまたは zip ですが、拡張子が異なります。ブックであれば拡張子を .xlsx にしてください。",
)
_MISNAMED_TEXT = Text(
    "The name is a workbook's, but the file is empty or holds something else, such as CSV. "
    "Give it its true ending, or save it from Excel as .xlsx.",
    "拡張子はブックですが、中身が空か、CSV など別の形式です。拡張子を直すか、Excel で .xlsx として保存してください。",
)


def wrong_format(data: bytes, file: str) -> InputError:
    """For a file whose content is not what its name says, or is a kind of workbook that cannot be read."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        is_encrypted = "EncryptedPackage".encode("utf-16-le") in data
        return InputError.of(_ENCRYPTED if is_encrypted else _OLD_FORMAT, file)
    return InputError.of(_MISNAMED_ZIP if data.startswith(b"PK\x03\x04") else _MISNAMED_TEXT, file)


def _part_key(name: str) -> str:
    """Part names are URIs that ignore case, and some programs write them with backslashes."""
    return unquote(name).replace("\\", "/").lstrip("/").lower()


class Package:
    def __init__(self, data: bytes, file: str) -> None:
        if not data.startswith(b"PK\x03\x04"):
            raise wrong_format(data, file)
        self.file = file
        self._bytes_left, self._elements_left = MAX_UNPACKED, _MAX_ELEMENTS
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except (zipfile.BadZipFile, NotImplementedError, ValueError):
            raise InputError.of(DAMAGED, file) from None
        parts = self._zip.infolist()
        if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED:
            raise InputError.of(_TOO_LARGE, file)
        # Workbooks use no other compression, and the others cannot be unpacked a bounded piece at a time.
        is_plain = all(part.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts)
        self._parts = {_part_key(part.filename): part for part in parts}
        if len(self._parts) < len({part.filename for part in parts}):
            raise InputError.of(DAMAGED, file)
        if not is_plain or "xl/workbook.xml" not in self._parts:
            raise InputError.of(_OTHER_ZIP, file)

    def links(self) -> dict[str, tuple[str, str]]:
        """The kind and name of each part that the workbook refers to, by its id."""
        return {
            link.attrib["Id"]: (
                posixpath.basename(link.attrib["Type"]),
                posixpath.normpath(posixpath.join("/xl", link.attrib["Target"])).lstrip("/"),
            )
            for link in self.xml("xl/_rels/workbook.xml.rels")
        }

    def xml(self, name: str) -> Element:
        try:
            with self._zip.open(self._parts[_part_key(name)]) as stream:
                data = stream.read(self._bytes_left + 1)
            self._bytes_left -= len(data)
            if self._bytes_left < 0:
                raise InputError.of(_TOO_LARGE, self.file)
            text = data.decode(marked_encoding(data) or "utf-8")
            self._elements_left -= text.count("<") - text.count("</")
            if self._elements_left < 0:
                raise InputError.of(TOO_MANY_CELLS, self.file)
            # No workbook has a DOCTYPE, and without one there are no entities to expand.
            if "<!DOCTYPE" in text or "\0" in text:
                raise InputError.of(DAMAGED, self.file)
            return ElementTree.fromstring(text)
        except (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, EOFError, OSError, RuntimeError):
            raise InputError.of(DAMAGED, self.file) from None
