"""Spanish and English are both complete."""

import ast
import re

import pytest

from cortante.core.common.language import LANGUAGES, use_language
from cortante.tui.dialogs.importing import has_header
from cortante.tui.dialogs.manual import TOPICS, manual_page
from tests import catalogue

SPANISH = catalogue.read()


def pairs():
    """Each message with its translation. A plural has two."""
    for message in catalogue.messages():
        translated = SPANISH[message].string if message in SPANISH else ("", "")
        yield from (
            zip(message, translated, strict=False) if isinstance(message, tuple) else [(message, "".join(translated))]
        )


def test_every_message_is_translated():
    assert [message for message, translation in pairs() if not translation] == [], "run python -m tests.catalogue"


def test_translations_keep_their_fields():
    def fields(text):
        return set(re.findall(r"{.*?}", text))

    assert [message for message, translation in pairs() if fields(message) != fields(translation)] == []


def test_the_compiled_catalogue_is_current():
    assert catalogue.PO.with_suffix(".mo").read_bytes() == catalogue.compiled(SPANISH)


def test_no_error_or_warning_bypasses_translation():
    calls = (
        node
        for path in [*catalogue.ROOT.glob("core/**/*.py"), *catalogue.ROOT.glob("tui/**/*.py")]
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
    )
    speaking = [
        call for call in calls if re.search(r"(InputError|MissingInput|warn|tell|prompt|pick)$", ast.unparse(call.func))
    ]
    assert len(speaking) > 100
    assert [ast.unparse(call) for call in speaking if isinstance(call.args[0], ast.Constant)] == []


@pytest.mark.parametrize("topic", TOPICS)
def test_the_manuals_have_the_same_parts(topic):
    outlines = []
    for language in LANGUAGES:
        use_language(language)
        outlines.append(re.findall(r"^(#+ |- |\d\. |    )", manual_page(topic), re.MULTILINE))
        assert all(len(line) <= 76 for line in manual_page(topic).splitlines() if line.startswith("    "))
    assert outlines[0] == outlines[1]


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_manuals_sample_headers_are_recognised(language):
    use_language(language)
    headers = re.findall(r"^    (.*;.*)$", manual_page("files"), re.MULTILINE)
    assert len(headers) == 9
    assert [header for header in headers if not has_header(f"{header}\n1;1\n4;1\n")] == []
