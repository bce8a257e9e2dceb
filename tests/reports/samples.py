"""Reports to render, and a small tree of what was rendered."""

import copy
import json
from dataclasses import dataclass, field
from functools import cache
from html.parser import HTMLParser

import menshin
from menshin.formats.design_reader import read_design
from menshin.results.location import Location
from menshin.results.report import Report
from menshin.results.rows import Waiver
from menshin.results.stored_result import Record
from tests.helpers import DATA, EXAMPLES

SCRIPT = "<script>alert(1)</script>"
BREAKOUT = '"></style></svg><img src=x onerror=alert(2)>{{7*7}}'
FORMULA = '=HYPERLINK("http://example.invalid","x")'


def path_of(name):
    """The viaduct and its twin are those pinned to version 1.0.0, whose figures never change."""
    return (DATA if name.startswith("viaduct") else EXAMPLES) / name


@cache
def example(name, rules=None):
    return menshin.check(menshin.load(path_of(name)), rules)


def faulty():
    return example("viaduct-faulty.json")


def data_of(name="viaduct.yaml"):
    return json.loads(json.dumps(menshin.load(path_of(name)).document.data))


def checked(data, rules=None):
    return menshin.check(read_design(json.dumps(data).encode(), "design.json"), rules)


def stored(report):
    return Report(Record.unpack(report.record.pack()), report.rules, report.given_waivers)


def with_gap(gap):
    """A1 needs 240 mm: the mean of its peaks, 214, 236 and 225 mm, and a margin of 15 mm."""
    data = data_of()
    data["supports"][0]["girder_end"]["gap"] = gap
    return checked(data)


def of_length(count, name="P{}"):
    """Piers that all differ, on bearings too thin for them."""
    data = data_of()
    pier = data["supports"][1]
    data["supports"] = [
        copy.deepcopy(pier) | {"id": name.format(n + 1), "dead_load": f"{7000 + 10 * n} kN"} for n in range(count)
    ]
    data["bearings"]["inner"]["layers"] = 3
    data["superstructure"]["spans"] = [f"{30 + n % 7 * 4} m" for n in range(count - 1)] or None
    return data


@cache
def hostile():
    data = data_of("viaduct-faulty.json")
    data |= {"id": BREAKOUT, "name": FORMULA + SCRIPT + "\x1b[2J\u202e_x0041_"}
    data["bearings"][SCRIPT] = data["bearings"].pop("end")
    for support, name in zip(data["supports"], (SCRIPT, FORMULA, "a]b[{0}%s", "@P3", BREAKOUT), strict=True):
        support |= {"id": name, "bearing": SCRIPT if support["bearing"] == "end" else support["bearing"]}
    del data["supports"][1]["max_reaction"]
    waiver = Waiver("gap.girder", Location(SCRIPT), FORMULA, BREAKOUT, demand=1.0, date=SCRIPT)
    return checked(data).with_waivers([waiver, waiver._replace(rule=SCRIPT)])


def waived():
    """One waiver that applies, one whose demand has since grown, and one for a support that passes."""
    accepted = (("A1", 0.24), ("A2", 0.31), ("P1", 0.3))
    return faulty().with_waivers(
        [Waiver("gap.girder", Location(name), "Knock-off parapet", "Bridge section", size) for name, size in accepted]
    )


@dataclass(eq=False)
class Element:
    tag: str
    attributes: dict
    children: list = field(default_factory=list)

    @property
    def text(self):
        return " ".join(self._text().split())

    def _text(self):
        inner = "".join(child if isinstance(child, str) else child._text() for child in self.children)
        return f" {inner} " if self.tag in ("td", "th", "div", "dd", "dt", "text") else inner

    def all(self, tag=None):
        for child in self.children:
            if isinstance(child, Element):
                yield from [child] * (tag in (None, child.tag))
                yield from child.all(tag)

    def by_id(self, id):
        return next(element for element in self.all() if element.attributes.get("id") == id)

    def rows(self):
        return [[cell.text for cell in row.all("td")] for row in self.all("tr")]

    def link(self, text):
        """The id that the first link with this text leads to."""
        return next(link for link in self.all("a") if link.text == text).attributes["href"][1:]


class _Parser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element("document", {})]

    def handle_starttag(self, tag, attributes):
        self.open[-1].children.append(element := Element(tag, dict(attributes)))
        self.open += [element] * (tag not in ("meta", "br"))

    def handle_endtag(self, tag):
        assert self.open.pop().tag == tag

    def handle_data(self, data):
        self.open[-1].children.append(data)


def parsed(html):
    parser = _Parser()
    parser.feed(str(html))
    (document,) = parser.open
    return document
