"""Writes the workbooks in this folder. Needs openpyxl, and LibreOffice to calculate and save them as a spreadsheet program does."""
import datetime
import pathlib
import shutil
import subprocess
import tempfile

import openpyxl

here = pathlib.Path(__file__).parent
book = openpyxl.Workbook()
book.active.title = "Cover"
book.active["A1"] = "A school in two storeys"

beams = book.create_sheet("Beams")
for row in [
    ["Beam schedule"],
    [],
    ["Mark", "Floor", "Width", "Depth", "Mu", "Tu", "Bottom bars"],
    [None, None, "cm", "mm", "kN-m", "kN-m"],
    ["B1", "First", 23, 450, 62.5, 0],
    ["B2", None, None, 450, "=1.5*40", '=""'],
    ["B3", "Roof", 23, 450, 30, "=1/0"],
    ["B4", "Roof", 23, 450, 30, 0, datetime.date(2026, 4, 20)],
]:
    beams.append(row)
beams.merge_cells("B5:B6")
beams.merge_cells("C5:C6")

old = book.create_sheet("Old")
old.append(["Mark", "Width", "Depth", "Mu"])
old.append(["B9", 230, 300, 10])
old.sheet_state = "hidden"

bars = book.create_sheet("Bars")
bars.append(["Mark", "Shape", "Length (mm)", "Number"])
bars.append([1, "straight", 4200, 3])

book.save(here / "uncalculated.xlsx")
with tempfile.TemporaryDirectory() as folder:
    source = shutil.copy(here / "uncalculated.xlsx", pathlib.Path(folder, "schedule.xlsx"))
    for kind in ["xlsx", "xls"]:
        profile = f"-env:UserInstallation={pathlib.Path(folder).as_uri()}/profile"
        subprocess.run(["soffice", profile, "--headless", "--convert-to", kind, "--outdir", here, source], check=True)
