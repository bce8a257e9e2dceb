"""Files sent back to a browser."""

import re
from urllib.parse import quote

from starlette.responses import Response


def download(data: bytes, name: str, media_type: str = "application/octet-stream") -> Response:
    """Always as an attachment, so that nothing a user sent is ever shown as a page of ours."""
    name = re.sub(r"[^\w.()-]+", "_", name)[-150:]
    plain = re.sub(r"[^ -~]", "_", name)
    disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name)}"
    return Response(data, media_type=media_type, headers={"Content-Disposition": disposition})
