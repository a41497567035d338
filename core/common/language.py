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
    """Give every message from now on in a language, "es" or "en"."""
    global _language, _catalogue
    _catalogue = gettext.translation(DOMAIN, LOCALES, [code], fallback=True)
    _language = code


def language() -> str:
    """The code of the language in use."""
    return _language


def locale_language() -> str:
    """The language that the user's system asks for: Spanish, or else English."""
    if _locale_name().lower().startswith(("es", "spanish")):  # Windows says Spanish_Colombia
        return "es"
    return "en"


def _locale_name() -> str:
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        name = os.environ.get(variable)
        if name:
            return name
    name, _encoding = locale.getlocale()
    return name or ""


def _(message: str, /, **fields: object) -> str:
    """Translate a message, then fill in its fields."""
    if not message:
        return ""  # gettext would give the catalogue's header
    text = _catalogue.gettext(message)
    if not fields:
        return text  # its braces, if it has any, are filled in later
    return text.format(**fields)


def N_(message: str) -> str:
    """Mark a message that is translated later, where it is shown."""
    return message
