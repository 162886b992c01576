{{#Head}}
#{{Line}}
{{/Head}}
"""Call calculate{{#TakesState}} for one state, or prepare a gas once for many{{/TakesState}}."""

import math
from dataclasses import dataclass
from itertools import count
from math import inf, nan
from typing import NamedTuple, Optional

__all__ = ["EDITION", "FINGERPRINT", "Finding", "Refused", "Result", "calculate"{{#TakesState}}, "Gas", "prepare"{{/TakesState}}{{#HasExamples}}, "self_test"{{/HasExamples}}]

EDITION = {{Id}}
FINGERPRINT = {{Fingerprint}}

# What describes a gas.
{{#HasSets}}
# The first of these that is complete is used:
{{#Sets}}
# - {{Doc}}
{{/Sets}}
{{/HasSets}}
INPUTS = frozenset({
{{#Inputs}}
    "{{Name}}",  # {{Doc}}
{{/Inputs}}
})


class Finding(NamedTuple):
    """The reason for a warning or a refusal."""

    cause: str  # such as the name of the limit
    quantity: str
    clause: str
    message: str
    value: float  # of the quantity
    bound: float  # that the value is beyond

    def __str__(self) -> str:
        value = "" if math.isnan(self.value) else f" The value is {self.value:.15g}."
        return f"{self.clause}: {self.message}{value}"


class Refused(ValueError):
    """The method refuses the inputs."""

    def __init__(self, finding: Finding) -> None:
        super().__init__(finding)
        self.finding = finding


@dataclass
class Result:
{{#Properties}}
    {{Name}}: float = nan  # {{Doc}}
{{/Properties}}
    warnings: tuple[Finding, ...] = ()

    @property
    def status(self) -> str:
        return "warning" if self.warnings else "ok"


class Gas:
    """A gas with all the work done that depends on the gas alone."""

    def __init__(self, inputs: dict[str, float]) -> None:
        findings: list[Finding] = []
        self._kept = Kept()
        {{#TakesComposition}}total = {{/TakesComposition}}screen(inputs, findings)
        characterise(inputs, {{#TakesComposition}}total, {{/TakesComposition}}self._kept, findings)
        self.warnings = tuple(findings)

    def at(self{{#TakesState}}, pressure: float, temperature: float{{/TakesState}}) -> Result:
        """Computes every property{{#TakesState}} at a pressure in MPa and a temperature in K{{/TakesState}}, or raises Refused."""
        result = Result()
        findings = list(self.warnings)
        solve(self._kept, {{#TakesState}}float(pressure), float(temperature), {{/TakesState}}result, findings)
        result.warnings = tuple(findings)
        return result


def prepare(**inputs: Optional[float]) -> Gas:
    """Prepares a gas from some of INPUTS, or raises Refused. An input that is left out or None is absent."""
    given = {name: float(value) for name, value in inputs.items() if value is not None}
    for name, value in given.items():
        if value != 0 and name not in INPUTS:
            message = f"{name} is not an input of this method."
            raise Refused(Finding("unsupported_" + name, name, {{InputsClause}}, message, value, 0.0))
    return Gas(given)


def calculate({{#TakesState}}*, pressure: float, temperature: float, {{/TakesState}}**inputs: Optional[float]) -> Result:
    """Computes every property of one gas{{#TakesState}} at one state{{/TakesState}}, or raises Refused."""
    return prepare(**inputs).at({{#TakesState}}pressure, temperature{{/TakesState}})


{{Constants}}

# The status, 1 for a warning and 2 for a refusal, and then the texts of a Finding.
Reason = tuple[int, str, str, str, str]
{{#Reasons}}
{{Constant}} = (
    {{Status}}, {{Cause}}, {{Quantity}}, {{Clause}},
    {{Message}},
)
{{/Reasons}}


def report(findings: list[Finding], reason: Reason, value: float, bound: float) -> None:
    finding = Finding(*reason[1:], value, bound)
    if reason[0] == 2:
        raise Refused(finding)
    findings.append(finding)


def check_fraction(findings: list[Finding], reason: Reason, value: float) -> None:
    if not 0.0 <= value <= 1.0:
        report(findings, reason, value, 1.0 if value > 1.0 else 0.0)


# Where Python would raise an error, these give NaN or infinity, which the guards then refuse.
def divide(dividend: float, divisor: float) -> float:
    return dividend / divisor if divisor else dividend * math.copysign(inf, divisor)


def sqrt(x: float) -> float:
    return math.sqrt(x) if x >= 0 else nan


def cbrt(x: float) -> float:
    return math.copysign(abs(x) ** (1 / 3), x)


def log(x: float) -> float:
    if x > 0:
        return math.log(x)
    return -inf if x == 0 else nan


def exp(x: float) -> float:
    try:
        return math.exp(x)
    except OverflowError:
        return inf


class Kept:
    """What a gas keeps, so that no state computes it again."""

{{#Mixes}}
    fractions: list[float]
    sums: list[float]
{{/Mixes}}
{{#Fields}}
    {{Name}}: float
{{/Fields}}


def screen(inputs: dict[str, float], findings: list[Finding]) -> {{#TakesComposition}}float{{/TakesComposition}}{{#TakesBulk}}None{{/TakesBulk}}:
{{Screen}}
{{#Mixes}}


def join(inputs: dict[str, float], total: float, gas: Kept) -> None:
    """Finds the fractions that the mixing rules read."""
    gas.fractions = [0.0] * {{FractionCount}}
{{Join}}


# The sums of the mixing rules are computed {{Width}} at a time. A run (sum, factor, first, count) adds the terms
# x[factor] x[j] to them, for some j in a row; with a factor of -1, the terms are x[j] alone.
RUNS = (
{{#Runs}}
    ({{Sum}}, {{Factor}}, {{First}}, {{Count}}),
{{/Runs}}
)

# A row for each term, derived from the table.
WEIGHTS = (
{{#Weights}}
    ({{Row}}),
{{/Weights}}
)


def mix(x: list[float]) -> list[float]:
    sums = [0.0] * {{SumCount}}
    row = 0
    for first_sum, i, first, terms in RUNS:
        factor = 1.0 if i < 0 else x[i]
        for term in range(terms if factor else 0):
            product = factor * x[first + term]
            if product:
                for index, weight in enumerate(WEIGHTS[row + term], first_sum):
                    sums[index] += product * weight
        row += terms
    return sums
{{/Mixes}}


def characterise(inputs: dict[str, float], {{#TakesComposition}}total: float, {{/TakesComposition}}gas: Kept, findings: list[Finding]) -> None:
    """Does the work that depends on the gas alone."""
{{#Mixes}}
    join(inputs, total, gas)
    gas.sums = mix(gas.fractions)
{{/Mixes}}
{{Characterise}}


def solve(gas: Kept, {{#TakesState}}pressure: float, temperature: float, {{/TakesState}}result: Result, findings: list[Finding]) -> None:
{{Solve}}
{{#HasExamples}}


EXAMPLE_GASES = (
{{#Gases}}
    # {{Source}}
    dict({{#Values}}{{Name}}={{Value}}, {{/Values}}),
{{/Gases}}
)

# The gas, the state, a property, its value and the tolerance.
EXAMPLES = (
{{#Examples}}
    ({{Gas}}, ({{#TakesState}}{{Pressure}}, {{Temperature}}{{/TakesState}}), "{{Name}}", {{Expected}}, {{Tolerance}}),
{{/Examples}}
)


def self_test() -> int:
    """Computes the table's examples, and returns how many values miss."""
    gases = [prepare(**inputs) for inputs in EXAMPLE_GASES]
    return sum(
        not abs(getattr(gases[gas].at(*state), name) - expected) <= tolerance
        for gas, state, name, expected, tolerance in EXAMPLES
    )
{{/HasExamples}}
