"""Prints sumo_line.csv: three vehicles under 3 km of SUMO's overhead wire. It needs `pip install eclipse-sumo`."""

import subprocess
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import sumo

PARAMETERS = {
    "has.elechybrid.device": "true",
    "maximumBatteryCapacity": 0,
    "actualBatteryCapacity": 0,
    "overheadWireChargingPower": 0,
    "recuperationEfficiency": 0.8,
    "propulsionEfficiency": 0.9,
    "constantPowerIntake": 15000,
}
FILES = {
    "nodes.xml": '<nodes><node id="a" x="0" y="0"/><node id="b" x="3000" y="0"/></nodes>',
    "edges.xml": '<edges><edge id="e" from="a" to="b" speed="15"/></edges>',
    "wire.xml": '<additional><tractionSubstation id="feed" voltage="750" currentLimit="10000"/>'
    '<overheadWireSegment id="w" lane="e_0" voltageSource="true"/>'
    '<overheadWire segments="w" substationId="feed"/></additional>',
    "routes.xml": '<routes><vType id="t" accel="0.3" decel="1" sigma="0" speedDev="0" mass="15000" '
    'emissionClass="Energy/default">'
    + "".join(f'<param key="{key}" value="{value}"/>' for key, value in PARAMETERS.items())
    + '</vType><flow id="v" type="t" begin="0" end="150" number="3" from="e" to="e">'
    '<stop lane="e_0" endPos="1800" duration="20"/></flow></routes>',
}
COMMANDS = (
    "netconvert -n nodes.xml -e edges.xml -o net.xml",
    "sumo -n net.xml -a wire.xml -r routes.xml --elechybrid-output out --elechybrid-output.precision 4",
)

with tempfile.TemporaryDirectory() as folder:
    for name, text in FILES.items():
        (Path(folder) / name).write_text(text)
    for program, *arguments in map(str.split, COMMANDS):
        subprocess.run(
            [Path(sumo.SUMO_HOME) / "bin" / program, *arguments], cwd=folder, check=True, capture_output=True
        )
    print("# From sumo_line.py with Eclipse SUMO 1.29.0: 750 V at 0 m, and its loop resistance of 0.226 ohm/km.")
    print("vehicle,time_s,position_m,power_w,voltage_v")
    for vehicle in range(3):
        for step in ElementTree.parse(Path(folder) / f"out_v.{vehicle}.xml").iter("timestep"):
            if float(step.attrib["time"]) % 10 == 5:
                assert float(step.attrib["alphaCircuitSolver"]) == 1, "SUMO cut the demand back"
                print(vehicle, *(step.attrib[key] for key in ("time", "posOnLane", "power", "circuitVoltage")), sep=",")
