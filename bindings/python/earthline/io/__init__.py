"""Reads soundings, routes and OpenDSS models, and writes results for a GIS, OpenDSS and pandapower."""

from ._networks import Geometry, OpenDssModel, opendss_line_code, pandapower_line_type, read_opendss
from ._route import read_alignment, write_geojson
from ._sounding import SoundingSheet, read_sounding

__all__ = [
    "Geometry",
    "OpenDssModel",
    "SoundingSheet",
    "opendss_line_code",
    "pandapower_line_type",
    "read_alignment",
    "read_opendss",
    "read_sounding",
    "write_geojson",
]
