"""The style sheet that keeps room for the icons, with the rules that a site's options call for."""

from __future__ import annotations

import re
from pathlib import Path

SHEET = Path(__file__).with_name("refpeek-room.css")
_OPTIONAL_RULE = re.compile(r"/\* if (\w+)(?:=(\w+))?: (.*) \*/")


def sheet_for(attributes: dict[str, str]) -> str:
    """Return the style sheet for these ``data-*`` attributes of the script's tag."""

    def resolve(rule: re.Match[str]) -> str:
        name = "data-" + re.sub("[A-Z]", lambda capital: "-" + capital[0].lower(), rule[1])
        value = attributes.get(name, "")
        if not value or rule[2] not in (None, value):
            return ""
        return rule[3].replace("VALUE", _length(value) if name == "data-icon-height" else value)

    return _OPTIONAL_RULE.sub(resolve, SHEET.read_text(encoding="utf-8"))


def _length(height: str) -> str:
    in_em = re.sub(r"^([\d.]+)em$", r"calc(\1 * var(--sp-icon-em))", height)
    return re.sub(r"\d$", r"\g<0>px", in_em)
