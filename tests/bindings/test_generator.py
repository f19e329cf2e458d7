"""The generated files are current, a new C function needs no code, and a doubtful one is refused by name."""

import sys

import pytest
from conftest import PROJECT, succeed

import cpp
import infer
import matlab
import python
import table
from header import HEADER, Header
from model import Ambiguous


def with_function(comment, parameters, name="earth_probe"):
    declared = f"/**\n * {comment}\n */\nearthline_status earthline_{name}({parameters});\n"
    return infer.read(Header(HEADER.read_text() + declared))


def test_the_generated_files_are_current():
    succeed(sys.executable, PROJECT / "bindings/generator", "--check")


def test_a_new_function_reaches_every_language():
    comment = "A probe. `places` holds x and y for each of `count`. `label` may be NULL."
    parameters = "const earthline_earth *earth, const char *label, const double *places, size_t count, double *out"
    api = with_function(comment, parameters)
    texts = ["".join(language.files(api, "").values()) for language in (python, matlab, cpp, table)]
    assert "def probe(self, places: ArrayLike, label: str | None = None) -> float:" in texts[0]
    assert "result = self.probe(places, [label])" in texts[1]
    assert "double probe(const Matrix<double> &places, const std::optional<std::string> &label = {}) const;" in texts[2]
    assert "call_earth_probe" in texts[3]


@pytest.mark.parametrize(
    ("comment", "parameters", "advice"),
    [
        ("Some values.", "const double *values", "@shape values"),
        ("Some points.", "const double *points, size_t count", "@shape points"),
        ("A matrix.", "const double *values, size_t count, double *out, size_t length", "@shape"),
        ("It is one or two.", "int32_t mode", "@choice mode"),
        ("How high.", "size_t degree", "@count degree"),
        ("One may be NULL.", "const char *a, const char *b", "@optional"),
        ("A peak and a curve.", "double *peak, double *curve, size_t length", "@scalar peak"),
        ("Narrow.", "float value", "no binding has the type"),
        ("Values.\n * @shape values: rows", "const double *values", "`rows`, which is no count"),
        ("Values.\n * @size values: 3", "const double *values", "cannot read the note"),
    ],
)
def test_a_doubtful_function_is_refused(comment, parameters, advice):
    with pytest.raises(Ambiguous, match=f"earthline_earth_probe: .*{advice}"):
        with_function(comment, parameters)
