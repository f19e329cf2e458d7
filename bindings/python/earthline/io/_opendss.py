"""usage: _opendss.py MODEL RESULT

Has OpenDSS compile a model, and writes its line data, or the reason why it cannot, as JSON. This is a program of its own
because some faulty models crash OpenDSS, and because its settings belong to the whole process.
"""

import importlib
import json
import sys
from pathlib import Path
from typing import Any

WIRE = "Rac ResistanceUnits GMRac GMRUnits Radius RadiusUnits"
CABLE = f"{WIRE} DiaIns InsLayer EpsR DiaCable"
PROPERTIES = {
    "WireData": WIRE,
    "CNData": f"{CABLE} DiaStrand RStrand k",
    "TSData": f"{CABLE} DiaShield TapeLayer TapeLap",
    "LineGeometries": "Conductors Xcoords Ycoords Units Phases",
}


def line_data(engine: Any) -> dict[str, Any]:
    engine.Text.Command("get defaultbasefrequency")
    found: dict[str, Any] = {"frequency": float(engine.Text.Result())}
    for kind, properties in PROPERTIES.items():
        data, found[kind] = getattr(engine, kind), {}
        for name in data.AllNames() if data.Count() else ():
            data.Name(name)
            found[kind][name.lower()] = {word: getattr(data, word)() for word in properties.split()}
    return found


def read(path: str) -> dict[str, Any] | str:
    opendss: Any = importlib.import_module("opendssdirect")
    # A file of line data alone has no circuit, and OpenDSS takes no data without one.
    for start in "clear", "new circuit.earthline":
        engine = opendss.NewContext()
        for allow in engine.Basic.AllowChangeDir, engine.Basic.AllowEditor, engine.Basic.AllowDOScmd:
            allow(False)
        try:
            engine.Text.Command(start)
            engine.Text.Command(f'redirect "{path}"')
            if engine.Basic.NumCircuits():
                return line_data(engine)
        except opendss.DSSException as fault:
            if start != "clear" or "circuit" not in str(fault).lower():
                return str(fault)
    return "it leaves no circuit"


if __name__ == "__main__":
    Path(sys.argv[2]).write_text(json.dumps(read(sys.argv[1]), default=lambda array: array.tolist()), encoding="utf-8")
