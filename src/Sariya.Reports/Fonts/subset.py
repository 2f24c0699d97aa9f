"""Cuts Liberation Sans 2 down to Latin, Greek and mathematical signs. Usage: python3 subset.py FOLDER-OF-LIBERATION-FONTS

The licence reserves the name Liberation for the unchanged fonts, so the result is called Sariya Sans. Needs fontTools.
"""
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

RANGES = "20-7E,A0-17F,192,2C6-2DD,370-3FF,1E00-1E9E,2010-2044,2070-209C,20A8-20BF,2113-215E,2190-2195,2200-22FF,25A0-25CF"

for style in ("Regular", "Bold", "Italic"):
    font = TTFont(Path(sys.argv[1], f"LiberationSans-{style}.ttf"), recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(hinting=False, layout_features=[], name_IDs=[0, 1, 2, 3, 4, 5, 6, 13, 14]))
    subsetter.populate(unicodes=subset.parse_unicodes(RANGES))
    subsetter.subset(font)
    for name in font["name"].names:
        if name.nameID in (1, 3, 4, 6):
            name.string = name.toUnicode().replace("Liberation", "Sariya")
    font.save(Path(__file__).with_name(f"SariyaSans-{style}.ttf"))
