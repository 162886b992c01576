"""Fills in z for `gasstd check gerg91 --run`. Put your own program in the place of gerg91.calculate."""

import csv
import sys

import gerg91  # gasstd generate gerg91 --language python -o samples

rows = csv.DictReader(sys.stdin)
answers = csv.DictWriter(sys.stdout, rows.fieldnames)
answers.writeheader()
for row in rows:
    row["z"] = gerg91.calculate(
        pressure=float(row["pressure [MPa]"]),
        temperature=float(row["temperature [K]"]),
        standard_density=float(row["standard_density [kg/m3]"]),
        nitrogen=float(row["nitrogen"]),
        carbon_dioxide=float(row["carbon_dioxide"]),
    ).z
    answers.writerow(row)
