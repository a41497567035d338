"""The language of every message. It changes wording only, never a figure."""

import gettext
import locale
import os

from cortante.core.common.shipped import DATA

LANGUAGES = {"es": "Español", "en": "English"}
DOMAIN = "cortante"
LOCALES = DATA / "locale"

_language = "en"
_catalogue = gettext.NullTranslations()


def use_language(code: str) -> None:
    global _language, _catalogue
    _language, _catalogue = code, gettext.translation(DOMAIN, LOCALES, [code], fallback=True)


def language() -> str:
    return _language


def locale_language() -> str:
    names = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    chosen = next(filter(None, names), None) or locale.getlocale()[0] or ""
    return "es" if chosen.lower().startswith(("es", "spanish")) else "en"  # Windows says Spanish_Colombia


def _(message: str, /, **fields: object) -> str:
    """Translate a message, then fill in its fields."""
    text = _catalogue.gettext(message) if message else ""
    return text.format(**fields) if fields else text


def N_(message: str) -> str:
    """Mark a message that is translated later, where it is shown."""
    return message
