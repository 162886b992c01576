{{#Head}}
//{{Line}}
{{/Head}}

#include "{{Module}}.h"

#include <math.h>

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "Refusals rely on NaN, so compile this file without -ffast-math."
#endif

typedef char double_must_have_64_bits[sizeof(double) == 8 ? 1 : -1];

{{Constants}}

typedef struct {
    int status;
    const char *cause, *quantity, *clause, *message;
} reason;

{{#Reasons}}
static const reason {{Constant}} = {
    {{Status}}, {{Cause}}, {{Quantity}}, {{Clause}},
    {{Message}}};
{{/Reasons}}
{{#HasSets}}
static const reason UNKNOWN_SET = {2, "missing_input", "input_set", {{InputsClause}}, "input_set names no set."};
{{/HasSets}}

// Keeps the first finding of the worst status.
static void report({{Module}}_finding *findings, const reason *why, double value, double bound) {
    if (why->status > findings->status) {
        const {{Module}}_finding found = {why->status, why->cause, why->quantity, why->clause, why->message, value, bound};
        *findings = found;
    }
}

static void check_fraction({{Module}}_finding *findings, const reason *why, double value) {
    if (!(0.0 <= value && value <= 1.0)) {
        report(findings, why, value, value > 1.0 ? 1.0 : 0.0);
    }
}

static {{#TakesComposition}}double{{/TakesComposition}}{{#TakesBulk}}void{{/TakesBulk}} screen(const {{Module}}_inputs *inputs, {{Module}}_finding *findings) {
{{Screen}}
}
{{#Mixes}}

// The fractions that the mixing rules read.
static void join(const {{Module}}_inputs *inputs, double total, {{Module}}_gas *gas) {
{{Join}}
}

// The sums of the mixing rules are computed {{Width}} at a time. A run adds the terms x[factor] x[j] to them, for some j in
// a row; with a factor of -1, the terms are x[j] alone.
static const struct {
    int sum, factor, first, count;
} RUNS[] = {
{{#Runs}}
    { {{Sum}}, {{Factor}}, {{First}}, {{Count}} },
{{/Runs}}
};

// A row for each term, derived from the table.
static const double WEIGHTS[][{{Width}}] = {
{{#Weights}}
    { {{Row}} },
{{/Weights}}
};

static void mix({{Module}}_gas *gas) {
    int row = 0;
    for (int sum = 0; sum < {{SumCount}}; sum++) {
        gas->sums[sum] = 0.0;
    }
    for (unsigned run = 0; run < sizeof RUNS / sizeof RUNS[0]; run++) {
        const double factor = RUNS[run].factor < 0 ? 1.0 : gas->fractions[RUNS[run].factor];
        double *sums = gas->sums + RUNS[run].sum;
        for (int term = 0; factor > 0.0 && term < RUNS[run].count; term++) {
            const double product = factor * gas->fractions[RUNS[run].first + term];
            for (int sum = 0; product > 0.0 && sum < {{Width}}; sum++) {
                sums[sum] += product * WEIGHTS[row + term][sum];
            }
        }
        row += RUNS[run].count;
    }
}
{{/Mixes}}

// The work that depends on the gas alone.
static void characterise(const {{Module}}_inputs *inputs, {{#TakesComposition}}double total, {{/TakesComposition}}{{Module}}_gas *gas, {{Module}}_finding *findings) {
{{#Mixes}}
    join(inputs, total, gas);
    mix(gas);
{{/Mixes}}
{{Characterise}}
}

static void solve(const {{Module}}_gas *gas, {{#TakesState}}double pressure, double temperature, {{/TakesState}}{{Module}}_result *result) {
{{#TakesState}}
    {{Module}}_finding *findings = &result->finding;
{{/TakesState}}
{{Solve}}
}

{{#TakesConditions}}static {{/TakesConditions}}int {{Module}}_prepare(const {{Module}}_inputs *inputs, {{Module}}_gas *gas) {
    const {{Module}}_finding none = { {{Prefix}}_OK, "", "", "", "", NAN, NAN };
    gas->finding = none;
{{#HasSets}}
    {{Module}}_inputs chosen = *inputs;
    switch (inputs->input_set) {
{{#Sets}}
    case {{Index}}:
{{#Unread}}
        chosen.{{Name}} = 0.0;
{{/Unread}}
        break;
{{/Sets}}
    default:
        report(&gas->finding, &UNKNOWN_SET, inputs->input_set, NAN);
    }
    inputs = &chosen;
{{/HasSets}}
    {{#TakesComposition}}const double total = {{/TakesComposition}}screen(inputs, &gas->finding);
    if (gas->finding.status != {{Prefix}}_REFUSED) {
        characterise(inputs, {{#TakesComposition}}total, {{/TakesComposition}}gas, &gas->finding);
    }
    return gas->finding.status;
}

{{#TakesConditions}}static {{/TakesConditions}}int {{Module}}_at(const {{Module}}_gas *gas, {{#TakesState}}double pressure, double temperature, {{/TakesState}}{{Module}}_result *result) {
    result->finding = gas->finding;
    if (result->finding.status != {{Prefix}}_REFUSED) {
        solve(gas, {{#TakesState}}pressure, temperature, {{/TakesState}}result);
    }
    if (result->finding.status == {{Prefix}}_REFUSED) {
{{#Properties}}
        result->{{Name}} = NAN;
{{/Properties}}
    }
    return result->finding.status;
}

int {{Module}}_calculate(const {{Module}}_inputs *inputs, {{Module}}_result *result) {
    {{Module}}_gas gas;
    {{Module}}_prepare(inputs, &gas);
    return {{Module}}_at(&gas, {{#TakesState}}inputs->pressure, inputs->temperature, {{/TakesState}}result);
}
{{#HasExamples}}

static const {{Module}}_inputs EXAMPLE_GASES[] = {
{{#Gases}}
    // {{Source}}
    { {{#Values}}.{{Name}} = {{Value}}, {{/Values}}{{#HasSets}}.input_set = {{SetIndex}} {{/HasSets}}},
{{/Gases}}
};

static const struct {
    int gas, property;
    double {{#TakesState}}pressure, temperature, {{/TakesState}}expected, tolerance;
} EXAMPLES[] = {
{{#Examples}}
    { {{Gas}}, {{Index}}, {{#TakesState}}{{Pressure}}, {{Temperature}}, {{/TakesState}}{{Expected}}, {{Tolerance}} }, // {{Name}}
{{/Examples}}
};

int {{Module}}_self_test(void) {
    int misses = 0;
    for (unsigned index = 0; index < sizeof EXAMPLES / sizeof EXAMPLES[0]; index++) {
        {{Module}}_gas gas;
        {{Module}}_result result;
        {{Module}}_prepare(&EXAMPLE_GASES[EXAMPLES[index].gas], &gas);
        {{Module}}_at(&gas, {{#TakesState}}EXAMPLES[index].pressure, EXAMPLES[index].temperature, {{/TakesState}}&result);
        const double values[] = {
{{#Properties}}
            result.{{Name}},
{{/Properties}}
        };
        if (!(fabs(values[EXAMPLES[index].property] - EXAMPLES[index].expected) <= EXAMPLES[index].tolerance)) {
            misses++;
        }
    }
    return misses;
}
{{/HasExamples}}
