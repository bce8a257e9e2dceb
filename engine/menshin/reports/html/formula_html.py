"""Formulas in HTML and CSS. MathML would need a mathematics font, and Chromium gives it no links."""

import re
from collections.abc import Callable
from typing import NamedTuple

from markupsafe import Markup, escape

from menshin.language.formula_text import ATOM, PRECEDENCE, SIGNS, needs_brackets
from menshin.reports.html.symbols import prose, quantity, symbol
from menshin.reports.japanese_formulas import FUNCTION_NAMES, japanese_formula, titles_of, word_names
from menshin.results.steps import LEAVES, Shown
from menshin.rulesets.model import RuleSet
from menshin.text import Lang, Text, printable

_NAME = re.compile(r'"[^"]*"|(?<![\w.])[A-Za-z_][\w.]*')
# By whether each half is tall: the bar has to stay level with the signs beside it.
_FRACTIONS = {(False, False): "f", (True, True): "f", (False, True): "f down", (True, False): "f up"}
_NOT = Text("not {0}", "{0} でない")
_IF = Text("{1} if {0}, else {2}", "{0} のとき {1}、その他 {2}")


class _Box(NamedTuple):
    html: str
    binding: int = ATOM
    is_tall: bool = False

    def bracketed(self) -> "_Box":
        return _Box(f'<span class="p">{self.html}</span>' if self.is_tall else f"({self.html})", ATOM, self.is_tall)


class Typesetter:
    """`anchor_of` gives the anchor that a leaf links to, if any."""

    def __init__(self, rule_set: RuleSet, lang: Lang, anchor_of: Callable[[Shown], str | None]) -> None:
        self._lang: Lang = lang
        self._anchor_of = anchor_of
        self._titles = titles_of(rule_set)
        self._names: dict[str, Markup] = {}
        self._leaves: dict[Shown, _Box] = {}

    def formula(self, shown: Shown) -> Markup:
        return Markup(self._box(shown).html)

    def name(self, text: str) -> Markup:
        """A symbol, a title in place of a name made of words, or a call such as K_sec(u_e)."""
        if text not in self._names:
            parts, end = [], 0
            for found in _NAME.finditer(text):
                parts += [escape(text[end : found.start()].replace(" * ", " × ")), self._one_name(found[0])]
                end = found.end()
            self._names[text] = Markup("".join([*parts, escape(text[end:].replace(" * ", " × "))]))
        return self._names[text]

    def _one_name(self, name: str) -> str:
        if name.startswith('"'):
            return self._word(name)
        title = self._titles.get(name)
        if found := symbol(name):
            return found
        if title:
            return f'<span class="w">[{prose(title.say(self._lang))}]</span>'
        # A keyword or a function, among the arguments of a call.
        return escape(japanese_formula(name + "(", {})[:-1] if self._lang == "ja" else name)

    def _word(self, text: str) -> str:
        word = text.strip('"')
        return escape(printable(word_names().get(word, Text(word, word)).say(self._lang)))

    def _leaf(self, leaf: Shown) -> _Box:
        binding = ATOM
        if leaf.op == "figure" and leaf.text not in ("true", "false"):
            html = str(quantity(leaf.text))
            binding = ATOM if leaf.text.replace(",", "").replace(".", "").isalnum() else PRECEDENCE["negative"]
        else:
            html = str(self.name(leaf.text) if leaf.op == "name" else self._word(leaf.text))
        anchor = self._anchor_of(leaf)
        return _Box(f'<a href="#{anchor}">{html}</a>' if anchor else html, binding)

    def _box(self, shown: Shown, in_power: bool = False) -> _Box:
        op = "**" if shown.op == "power" else shown.op
        if op in LEAVES:
            return self._leaves.get(shown) or self._leaves.setdefault(shown, self._leaf(shown))
        parts = [self._box(arg, in_power or (op == "**" and n == 1)) for n, arg in enumerate(shown.args)]
        is_tall = any(part.is_tall for part in parts)
        if op == "/" and not in_power:
            above, below = (part.html for part in parts)
            style = _FRACTIONS[parts[0].is_tall, parts[1].is_tall]
            return _Box(
                f'<span class="{style}"><span>{above}</span><span>{below}</span></span>', PRECEDENCE["**"], True
            )
        if op == "**":
            base = parts[0] if parts[0].binding == ATOM else parts[0].bracketed()
            height = ' class="hi"' if base.is_tall else ""
            return _Box(f"{base.html}<sup{height}>{parts[1].html}</sup>", PRECEDENCE[op], base.is_tall)
        if op == "sqrt":
            return _Box(f'<span class="r">{parts[0].html}</span>', PRECEDENCE["**"], is_tall)
        if op == "abs":
            return _Box(f'<span class="v">{parts[0].html}</span>', ATOM, is_tall)
        if op == "not" and shown.args[0].op in LEAVES:
            return _Box(f"{parts[0].html} = {self._word('false')}", PRECEDENCE["=="])
        if op == "at":
            inner = parts[0] if parts[0].binding == ATOM else parts[0].bracketed()
            return _Box(f"{inner.html}<sub>[{parts[1].html}]</sub>", ATOM, is_tall)
        if op not in PRECEDENCE:
            inside = _Box(", ".join(part.html for part in parts), ATOM, is_tall).bracketed()
            return inside._replace(html=FUNCTION_NAMES.get(op, Text(op, op)).say(self._lang) + inside.html)
        texts = [(part.bracketed() if _is_bracketed(shown, n, part) else part).html for n, part in enumerate(parts)]
        return _Box(self._operation(op, texts), PRECEDENCE[op], is_tall)

    def _operation(self, op: str, texts: list[str]) -> str:
        if op in ("if", "not"):
            return (_IF if op == "if" else _NOT).say(self._lang).format(*texts)
        if op == "negative":
            return "−" + texts[0]
        sign = (
            FUNCTION_NAMES[op].say(self._lang) if op in FUNCTION_NAMES else escape(SIGNS.get(op, op).replace("-", "−"))
        )
        return ("/" if op == "/" else f" {sign} ").join(texts)


def _is_bracketed(shown: Shown, position: int, part: _Box) -> bool:
    arg = shown.args[position]
    if shown.op in ("+", "-", "*") and position and (arg.op == "negative" or arg.text.startswith("-")):
        return True
    # Words give no hint of what binds first, least of all in Japanese.
    if shown.op in ("not", "or") and arg.op in PRECEDENCE and arg.op != shown.op:
        return True
    return needs_brackets(shown.op, position, part.binding)
