"""Runs the tests that are written in C++ and in MATLAB."""

import pytest
from conftest import PROJECT


def test_cpp_interface(cpp):
    cpp(PROJECT / "tests/cpp/interface.cpp")


@pytest.mark.parametrize("name", ["test_classes", "test_gateway"])
def test_matlab(octave, name):
    assert "pass" in octave(name)
