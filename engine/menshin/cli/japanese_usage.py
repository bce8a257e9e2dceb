"""Help pages and usage errors in Japanese. Typer writes its own in English only."""

import re
from difflib import get_close_matches
from typing import Any

from menshin.cli.help_text import in_japanese
from menshin.reports.terminal import width_of, wrapped
from menshin.text import printable

_WIDTH, _NAMES = 79, 26
_PLACEHOLDERS = {
    **dict.fromkeys(("FILE", "BEFORE"), "ファイル"),
    "AFTER": "変更後のファイル",
    "PATH": "パス",
    "DIR": "フォルダー",
    "OUT": "出力先",
    "OUTPUT": "出力先",
    "SET": "基準",
    "A": "基準1",
    "B": "基準2",
    "RULE_OR_VALUE": "照査・値",
    "NAME": "名前",
    "ID": "番号",
    "R": "地震波",
    "D": "方向",
    "M": "地震動",
    "X": "倍率",
    "N": "数",
}
_QUOTED = re.compile(r"'([^']*)'")
_MESSAGES = (
    (r"Option '(.*)' requires", "{0} の後に値を指定してください。"),
    (r"Option '(.*)' does not take", "{0} に値は付けられません。"),
    (r"Got unexpected extra argument\S* \((.*)\)", '余分な引数があります: {0}。空白を含む名前は " で囲んでください。'),
    (r"Missing command", "コマンドを指定してください。"),
)


def help_page(context: Any) -> str:
    command = context.command
    parameters = [each for each in command.get_params(context) if not getattr(each, "hidden", False)]
    arguments = [(_placeholder(each), _meaning(each)) for each in parameters if _is_argument(each)]
    options = [(_spelling(each), _meaning(each)) for each in parameters if not _is_argument(each)]
    inner = getattr(command, "commands", {})
    commands = [(name, in_japanese(each.help).partition("。")[0] + "。") for name, each in inner.items()]
    lines = [_usage(context), "", *wrapped(in_japanese(command.help), _WIDTH, "  ")]
    for heading, rows in (("引数", arguments), ("オプション", options), ("コマンド", commands)):
        lines += ["", f"{heading}:"] if rows else []
        for name, meaning in rows:
            body = wrapped(meaning, _WIDTH, " " * _NAMES) or [""]
            room = _NAMES - 2 - width_of(name)
            lines += [f"  {name}{' ' * room}{body[0].lstrip()}", *body[1:]] if room > 1 else [f"  {name}", *body]
    return "\n".join(lines)


def usage_error(error: Any) -> str:
    """Of any of Typer's usage errors, whose classes it does not export."""
    context = getattr(error, "ctx", None)
    if type(error).__name__ == "NoArgsIsHelpError":
        return help_page(context)
    lines = [_usage(context), f"説明は {context.command_path} --help で表示できます。", ""] if context else []
    return "\n".join([*lines, f"エラー: {printable(_complaint(error, context))}"])


def _complaint(error: Any, context: Any) -> str:
    kind, message = type(error).__name__, error.format_message()
    if parameter := getattr(error, "param", None):
        name = _placeholder(parameter) if _is_argument(parameter) else " / ".join(parameter.opts)
        if kind == "MissingParameter":
            return f"「{name}」を指定してください。"
        return f"{name} の値が正しくありません。{_allowed(parameter)}"
    if kind == "NoSuchOption":
        return f"オプション {error.option_name} はありません。{_nearest(error.possibilities or [])}"
    if message.startswith("No such command") and (typed := _QUOTED.search(message)):
        near = get_close_matches(typed[1], list(context.command.commands))
        return f"コマンド {typed[0]} はありません。{_nearest(near)}"
    for pattern, japanese in _MESSAGES:
        if found := re.match(pattern, message):
            return japanese.format(*found.groups())
    return "コマンドの指定が正しくありません。"


def _nearest(names: list[str]) -> str:
    return f"{'、'.join(names)} の誤りではありませんか。" if names else ""


def _allowed(parameter: Any) -> str:
    if choices := _choices(parameter):
        return f"{'、'.join(choices)} のいずれかを指定してください。"
    low, high = (
        getattr(parameter, end, getattr(getattr(parameter, "type", None), end, None)) for end in ("min", "max")
    )
    if low is None:
        return ""
    return f"{low} 以上{'' if high is None else f' {high} 以下'}の整数を指定してください。"


def _choices(parameter: Any) -> list[str]:
    found = (getattr(getattr(parameter, name, None), "choices", None) for name in ("type_descriptor", "type"))
    return [str(choice) for choice in next(filter(None, found), ())]


def _usage(context: Any) -> str:
    command = context.command
    arguments = [_placeholder(each) for each in command.params if _is_argument(each)]
    rest = ["コマンド …"] if hasattr(command, "commands") else arguments
    return " ".join(["使い方:", context.command_path, "[オプション]", *rest])


def _is_argument(parameter: Any) -> bool:
    return bool(parameter.param_type_name == "argument")


def _placeholder(parameter: Any) -> str:
    word = _PLACEHOLDERS.get((parameter.metavar or parameter.name).strip("[].").upper(), "値")
    if not _is_argument(parameter):
        return word
    word += "…" * (parameter.nargs != 1)
    return word if parameter.required else f"[{word}]"


def _spelling(option: Any) -> str:
    names = ", ".join(sorted(option.opts, key=len)) + "".join(f" / {name}" for name in option.secondary_opts)
    return names if option.is_flag else f"{names} {'|'.join(_choices(option)) or _placeholder(option)}"


def _meaning(parameter: Any) -> str:
    if "--help" in parameter.opts:
        return "この説明を表示します。"
    default = parameter.default
    has_default = type(default) in (str, int) and default != "" and parameter.name != "lang"
    required = "【必須】" if parameter.required else ""
    return required + in_japanese(parameter.help) + f"省略すると `{default}`。" * has_default
