"""The units that a table may name, and the splitting of a heading into its name and its unit."""

import re
import unicodedata

Units = dict[str, float]


def spelt(factor: float, names: str) -> Units:
    return dict.fromkeys(names.split(), factor)


LENGTH: Units = {
    **spelt(1, "m meter meters metre metres"),
    **spelt(1e3, "km kilometers kilometres"),
    **spelt(1e-2, "cm"),
    **spelt(1e-3, "mm"),
    **spelt(0.3048, "ft foot feet"),
    **spelt(1200 / 3937, "ftus usft ussurveyfeet"),
    **spelt(0.0254, "in inch inches"),
    **spelt(0.9144, "yd yards"),
}
RESISTANCE: Units = {**spelt(1, "ohm"), **spelt(1e3, "kohm kiloohm"), **spelt(1e-3, "mohm milliohm")}
RESISTIVITY: Units = {
    ohm + length: RESISTANCE[ohm] * LENGTH[length] for ohm in ("ohm", "kohm") for length in LENGTH if length != "km"
}
VOLTAGE: Units = {**spelt(1, "v volt volts"), **spelt(1e-3, "mv")}
CURRENT: Units = {**spelt(1, "a amp amps"), **spelt(1e-3, "ma")}
DEGREES: Units = spelt(1, "deg degree degrees dd wgs84 n e degn dege degreesnorth degreeseast")


def folded(text: str) -> str:
    """Lower case, with Greek letters and signs spelt out."""
    text = unicodedata.normalize("NFKC", text.replace("½", "/2")).replace("\ufeff", "").replace("⁄", "/")
    # Only the case tells mega from milli. In capitals throughout, MOHM could be either.
    text = re.sub(r"(?<![A-Za-z])M ?(Ω|[Oo]hm|OHM)", "mega ohm", text).casefold()
    return re.sub(r"ω|ohms?", "ohm", text).replace("ρ", "rho").replace("°", "deg").replace("δ", "d").strip()


def bare(text: str) -> str:
    """Letters and digits alone, so that ohm·m, ohm-m and ohm m are one. A slash stays, since ohm/m is another unit."""
    return re.sub(r"[^\w/]|_", "", text)


def splits(heading: str) -> list[tuple[str, str]]:
    """Each way to read a heading as a name and a unit, as in "a (m)", "a_m", "a / m" and "a in m"."""
    text = folded(heading)
    found = [(bare(text), "")]
    for gap in re.finditer(r"\s+in\s+|[\s_,.:/(\[{-]+", text):
        found.append((bare(text[: gap.start()]), bare(text[gap.end() :])))
    return found
