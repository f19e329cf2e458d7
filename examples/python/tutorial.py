"""Is this pipeline safe beside this railway? docs/tutorial.md explains each step.

usage: python tutorial.py [FOLDER_FOR_THE_RESULTS]
"""

import sys
from pathlib import Path

import numpy as np

import earthline as el

here, results = Path(__file__).parent, Path(sys.argv[1] if len(sys.argv) > 1 else ".")
results.mkdir(parents=True, exist_ok=True)

# 1. The soil
sheet = el.io.read_sounding(here / "sounding.csv")
fit = sheet.fit(layers=3)
earth = fit.earth()
print(el.tables.layers(fit).round(1).to_string())
el.plot.sounding(sheet, fit).figure.savefig(results / "sounding.png")

# 2. The routes
line = el.io.read_alignment(here / "railway.kml")
route = el.io.read_alignment(here / "pipeline.kml", origin=line)

# 3. The railway and the pipe
contact = el.Conductor.solid(radius=6.2e-3, resistivity=1.724e-8, relative_permeability=1)
track = el.Track("main", x=0, rail=el.Rail.preset("50_kg"), rail_spacing=1.5, leakage=0.5e-3)
track.add_wire("contact", contact, x=0, height=5.7)
feed = {"name": "feed", "position": 0, "emf": 25e3, "impedance": 1}
railway = el.Railway(earth, 50, line.start, line.end, track=track, substation=feed)
steel = el.Conductor.tube(inner_radius=0.192, outer_radius=0.2, resistivity=1.7e-7, relative_permeability=300)
pipe = el.CrossSection.pipe(
    "pipe", steel, thickness=3e-3, relative_permittivity=2.3, coating_resistance=2e4, earth=earth, depth=1.5
)
study = el.Study.on_map(el.Source.railway(railway, along=line), victim=el.Victim.along(route, pipe))

# 4. The verdict
positions = np.linspace(1e3, line.end, 11)
cases = [el.Case(el.Snapshot(train=el.Train.power("train", "main", position, 6e6))) for position in positions]
limit = el.Limit.published("iso_18086_voltage")
assessment = study.assess(el.Measure.touch_voltage("pipe"), limit, cases)
margin, worst = assessment.margin, assessment.worst
print(
    f"{'SAFE' if margin.headroom >= 0 else 'NOT SAFE'}: {margin.value:.1f} V against {margin.limit:g} V",
    f"at km {worst.distance / 1e3:.1f} of the pipe, with the train at km {positions[worst.index] / 1e3:.1f}",
)

# 5. The plots, and a file for a GIS
distances = np.linspace(route.start, route.end, 300)
volts = study.solve(cases[worst.index]).touch_voltages("pipe", distances)
el.plot.profile(distances, volts, limit).figure.savefig(results / "profile.png")
el.plot.route_map(route, distances, volts, beside=[line]).figure.savefig(results / "map.png")
el.io.write_geojson(
    results / "pipeline.geojson", route, distances, touch_voltage=volts, safe=abs(volts) <= margin.limit
)
