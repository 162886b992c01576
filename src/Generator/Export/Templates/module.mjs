{{#Head}}
//{{Line}}
{{/Head}}

export const EDITION = {{Id}};
export const FINGERPRINT = {{Fingerprint}};

/** The method refuses the inputs. */
export class Refused extends Error {
    constructor(finding) {
        const value = Number.isNaN(finding.value) ? "" : ` The value is ${finding.value}.`;
        super(`${finding.clause}: ${finding.message}${value}`);
        this.name = "Refused";
        this.finding = finding;
    }
}

/** Prepares a gas, or throws Refused. An input that is left out or null is absent. */
{{#TakesState}}export {{/TakesState}}function prepare(inputs) {
    const given = {};
    for (const [name, value] of Object.entries(inputs)) {
        if (INPUTS.has(name)) {
            given[name] = value == null ? undefined : asNumber(value);
        } else if (value != null && value !== 0) {
            const message = `${name} is not an input of this method.`;
            report([], [2, "unsupported_" + name, name, {{InputsClause}}, message], asNumber(value), 0);
        }
    }

    const gas = new Kept();
    const warnings = [];
    {{#TakesComposition}}const total = {{/TakesComposition}}screen(given, warnings);
    characterise(given, {{#TakesComposition}}total, {{/TakesComposition}}gas, warnings);
    return {
        warnings,
        at({{#TakesState}}pressure, temperature{{/TakesState}}) {
            const result = { status: "ok", warnings: [...warnings] };
            solve(gas, {{#TakesState}}asNumber(pressure), asNumber(temperature), {{/TakesState}}result, result.warnings);
            result.status = result.warnings.length > 0 ? "warning" : "ok";
            return result;
        },
    };
}

/** Computes every property of one gas{{#TakesState}} at one state{{/TakesState}}, or throws Refused. */
export function calculate({ {{#TakesState}}pressure, temperature, {{/TakesState}}...inputs }) {
    return prepare(inputs).at({{#TakesState}}pressure, temperature{{/TakesState}});
}

const INPUTS = new Set([
{{#Inputs}}
    "{{Name}}", // {{Doc}}
{{/Inputs}}
]);

{{Constants}}

// The status, 1 for a warning and 2 for a refusal, and then the texts of a finding.
{{#Reasons}}
const {{Constant}} = [
    {{Status}}, {{Cause}}, {{Quantity}}, {{Clause}},
    {{Message}},
];
{{/Reasons}}

function report(findings, [status, cause, quantity, clause, message], value, bound) {
    const finding = { cause, quantity, clause, message, value, bound };
    if (status === 2) {
        throw new Refused(finding);
    }
    findings.push(finding);
}

function checkFraction(findings, reason, value) {
    if (!(0 <= value && value <= 1)) {
        report(findings, reason, value, value > 1 ? 1 : 0);
    }
}

// Text would be joined where it should be added, so it is refused.
function asNumber(value) {
    return typeof value === "number" ? value : NaN;
}

// What a gas keeps, so that no state computes it again.
class Kept {
{{#Mixes}}
    fractions = new Array({{FractionCount}}).fill(0);
    sums = new Array({{SumCount}}).fill(0);
{{/Mixes}}
{{#Fields}}
    {{Name}} = NaN;
{{/Fields}}
}

function screen(inputs, findings) {
{{Screen}}
}
{{#Mixes}}

// The fractions that the mixing rules read.
function join(inputs, total, gas) {
{{Join}}
}

// The sums of the mixing rules are computed {{Width}} at a time. A run adds the terms x[factor] x[j] to them, for some j in
// a row; with a factor of -1, the terms are x[j] alone.
const RUNS = [
{{#Runs}}
    { sum: {{Sum}}, factor: {{Factor}}, first: {{First}}, count: {{Count}} },
{{/Runs}}
];

// A row for each term, derived from the table.
const WEIGHTS = [
{{#Weights}}
    [{{Row}}],
{{/Weights}}
];

function mix({ fractions, sums }) {
    let row = 0;
    for (const run of RUNS) {
        const factor = run.factor < 0 ? 1 : fractions[run.factor];
        for (let term = 0; factor > 0 && term < run.count; term++) {
            const product = factor * fractions[run.first + term];
            const weights = WEIGHTS[row + term];
            for (let sum = 0; sum < {{Width}}; sum++) {
                sums[run.sum + sum] += product * weights[sum];
            }
        }
        row += run.count;
    }
}
{{/Mixes}}

// The work that depends on the gas alone.
function characterise(inputs, {{#TakesComposition}}total, {{/TakesComposition}}gas, findings) {
{{#Mixes}}
    join(inputs, total, gas);
    mix(gas);
{{/Mixes}}
{{Characterise}}
}

function solve(gas, {{#TakesState}}pressure, temperature, {{/TakesState}}result, findings) {
{{Solve}}
}
{{#HasExamples}}

const EXAMPLE_GASES = [
{{#Gases}}
    // {{Source}}
    { {{#Values}}{{Name}}: {{Value}}, {{/Values}}},
{{/Gases}}
];

// The gas, the state, a property, its value and the tolerance.
const EXAMPLES = [
{{#Examples}}
    [{{Gas}}, [{{#TakesState}}{{Pressure}}, {{Temperature}}{{/TakesState}}], "{{Name}}", {{Expected}}, {{Tolerance}}],
{{/Examples}}
];

/** Computes the table's examples, and returns how many values miss. */
export function selfTest() {
    const gases = EXAMPLE_GASES.map(prepare);
    const misses = ([gas, state, name, expected, tolerance]) =>
        !(Math.abs(gases[gas].at(...state)[name] - expected) <= tolerance);
    return EXAMPLES.filter(misses).length;
}
{{/HasExamples}}
