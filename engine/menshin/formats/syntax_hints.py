"""What the YAML and JSON parsers' complaints mean, in Japanese. They have only English of their own."""

import re

_HINTS = (
    (r"\btab\b|cannot start any token", "タブなど、この位置に使えない文字があります。"),
    (r"EOF|end of stream|document indicator", "括弧か引用符が閉じられないまま終わっています。"),
    (r"escape|hexdecimal", "引用符の中の \\ が正しくありません。パスの区切りには / を使ってください。"),
    (r"mapping values", "「: 」の位置が正しくありません。値に含める場合は引用符で囲んでください。"),
    (r"trailing comma", "最後の項目の後に余分なカンマがあります。"),
    (r"trailing characters|document start", "データの終わりの後に余分な文字があります。"),
    (r"expected [`'],[`']", "カンマか閉じ括弧がありません。"),
    (r"expected [`']:[`']", "項目名の後のコロンがありません。"),
    (r"key must be", "項目名が二重引用符で囲まれていません。"),
    (r"expected key|expected <block end>|'-' indicator|sequence entries", "字下げがそろっていません。"),
    (r"control character|special characters", "制御文字が含まれています。"),
    (r"number", "数値の書き方が正しくありません。"),
    (r"expected (value|ident|node content|the node content)", "値がないか、読めません。"),
)


def syntax_hint(complaint: str) -> str:
    """Empty for a complaint that is not known."""
    return next((hint for pattern, hint in _HINTS if re.search(pattern, complaint)), "")
