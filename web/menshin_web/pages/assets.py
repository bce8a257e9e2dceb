"""The style sheet, the script and the blank templates. They are the same for everyone."""

from functools import cache
from importlib.resources import files
from typing import Literal

from fastapi import APIRouter, Response

from menshin.formats.design_writer import template
from menshin_web.downloads import download

router = APIRouter()
_template = cache(template)


@router.get("/static/menshin.{ending}")
def static(ending: Literal["css", "js"]) -> Response:
    data = (files("menshin_web.pages") / "static" / f"menshin.{ending}").read_bytes()
    return Response(data, media_type="text/css" if ending == "css" else "text/javascript")


@router.get("/template.{ending}")
def blank_template(ending: Literal["xlsx", "yaml"]) -> Response:
    return download(_template(f".{ending}"), f"menshin-template.{ending}")
