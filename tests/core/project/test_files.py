"""Reading and writing project files."""

import codecs
import tomllib

import pytest
import tomli_w
from hypothesis import given, settings
from hypothesis import strategies as st

from cortante.core import InputError, calculate, dump_project, load_project, parse_project
from tests.buildings import CASES, case

TEXT = (CASES / "forces" / "ocana.toml").read_text(encoding="utf-8")
SOUND = sorted(f"{path.parent.name}/{path.stem}" for path in CASES.glob("*/*.toml") if "refuse" not in path.stem)


@pytest.mark.parametrize(
    "data",
    [
        codecs.BOM_UTF8 + TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r\n").encode("cp1252"),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-be"),
        TEXT.encode() + "# año\n".encode("cp1252"),
    ],
    ids=["mark", "cp1252", "utf-16", "utf-16 without a mark", "two encodings"],
)
def test_as_notepad_saves_it(data, tmp_path):
    (tmp_path / "a.toml").write_bytes(data)
    assert load_project(tmp_path / "a.toml") == parse_project(TEXT)


@pytest.mark.parametrize("name", SOUND)
def test_a_project_survives_its_file(name):
    assert parse_project(dump_project(case(name))) == case(name)


def test_names_match_whatever_their_case_and_accents():
    loose = TEXT.replace('"Ocaña"', '"OCANA"').replace('"C"', '"c"').replace("weight_kN", "weight_kn")
    assert calculate(parse_project(loose)).directions["x"].base_shear_kN == pytest.approx(11212.7, abs=0.05)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("height_m = 3.0", "height_m = 0", ["height_m", "0 m", "Enter a value"]),
        ("height_m = 3.0", "height_m = nan", ["height_m", "nan", "not a number"]),
        ("height_m = 3.0", "height_m = true", ["height_m", "not a number"]),
        ("height_m = 3.0", 'height_m = "3,0"', ["height_m", "3,0", "decimal point"]),
        ("height_m = 3.0", "height_m = 3,0", ["line", "decimal point"]),
        ("height_m = 3.0", "", ["height_m", "missing"]),
        ("height_m", "heigth_m", ["heigth_m", "Did you mean “height_m”"]),
        ('"Ocaña"', '"Ocanna"', ["municipality", "Ocanna", "Ocaña"]),
        ("format = 1", "format = 2", ["format 2", "newer"]),
        ("[[storeys]]", "[[storeys]]\nheight_m = 3\n" * 200 + "[[storeys]]", ["storeys", "limit is 200"]),
        ('name = "', 'name = "' + "x" * 201, ["name", "200 characters"]),
    ],
    ids=lambda value: str(value)[:20],
)
def test_an_error_names_the_field_the_value_and_the_remedy(old, new, words):
    with pytest.raises(InputError) as caught:
        calculate(parse_project(TEXT.replace(old, new, 1)))
    assert [word for word in words if word not in str(caught.value)] == []


def places(node, path=()):
    """The path of every key of a document, going into only the first three rows of each list."""
    if isinstance(node, dict):
        children = node.items()
    elif isinstance(node, list):
        children = enumerate(node[:3])
    else:
        return
    for key, child in children:
        yield (*path, key)
        yield from places(child, (*path, key))


VALUES = st.recursive(
    st.floats()
    | st.integers(-3, 10**20)
    | st.booleans()
    | st.text(max_size=4)
    | st.sampled_from([0, 1e-300, 0.001, 50, "F", "IV"]),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["name", "x", "aa"]), inner, max_size=2)
    ),
    max_leaves=4,
)


@settings(max_examples=400)
@given(st.sampled_from([name for name in SOUND if "tower-20" not in name and name != "take-off/ocana"]), st.data())
def test_a_file_with_any_value_changed_gives_finite_results_or_a_clear_error(name, data):
    document = tomllib.loads(dump_project(case(name)))
    *parents, key = data.draw(st.sampled_from(list(places(document))))
    node = document
    for parent in parents:
        node = node[parent]
    if data.draw(st.booleans()):
        node[key] = data.draw(VALUES)
    else:
        del node[key]
    try:
        results = calculate(parse_project(tomli_w.dumps(document)))
    except InputError as error:
        assert error.path or "unknown" in error.reason
    else:
        assert all(0 < direction.base_shear_kN < 1e15 for direction in results.directions.values())


@given(st.binary(max_size=60) | st.text(max_size=60).map(lambda text: text.encode(errors="replace")))
def test_any_bytes_give_a_clear_error(tmp_path_factory, data):
    path = tmp_path_factory.getbasetemp() / "bytes.toml"
    path.write_bytes(data)
    with pytest.raises(InputError):
        calculate(load_project(path))
