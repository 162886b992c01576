{{#Head}}
//{{Line}}
{{/Head}}

#ifndef GASSTD_{{Prefix}}_H
#define GASSTD_{{Prefix}}_H

#ifdef __cplusplus
extern "C" {
#endif

#define {{Prefix}}_EDITION {{Id}}
#define {{Prefix}}_FINGERPRINT {{Fingerprint}}

// What the functions return.
enum { {{Prefix}}_OK = 0, {{Prefix}}_WARNING = 1, {{Prefix}}_REFUSED = 2 };

// Set all members to zero first. An input that stays zero is absent, unless the method requires it.
typedef struct {
{{#StateInputs}}
    double {{Name}}; // {{Doc}}
{{/StateInputs}}
{{#Inputs}}
    double {{Name}}; // {{Doc}}
{{/Inputs}}
{{#HasSets}}

    // Which inputs describe the gas:
{{#Sets}}
    // {{Index}} for {{Doc}}{{#Unread}}; {{Name}} is then not read{{/Unread}}
{{/Sets}}
    int input_set;
{{/HasSets}}
} {{Module}}_inputs;

// The first reason for a refusal, or else for a warning. Without either, the texts are empty.
typedef struct {
    int status;
    const char *cause; // such as the name of the limit
    const char *quantity;
    const char *clause;
    const char *message;
    double value; // of the quantity
    double bound; // that the value is beyond
} {{Module}}_finding;

// After a refusal, every property is NaN.
typedef struct {
{{#Properties}}
    double {{Name}}; // {{Doc}}
{{/Properties}}
    {{Module}}_finding finding;
} {{Module}}_result;

// A gas with all the work done that depends on the gas alone. Only its finding is for a caller to read.
typedef struct {
    {{Module}}_finding finding;
{{#Mixes}}
    double fractions[{{FractionCount}}];
    double sums[{{SumCount}}];
{{/Mixes}}
{{#Fields}}
    double {{Name}};
{{/Fields}}
} {{Module}}_gas;

// Computes every property of one gas{{#TakesState}} at one state{{/TakesState}}.
int {{Module}}_calculate(const {{Module}}_inputs *inputs, {{Module}}_result *result);
{{#TakesState}}

// Prepares a gas for many states. It reads neither the pressure nor the temperature.
int {{Module}}_prepare(const {{Module}}_inputs *inputs, {{Module}}_gas *gas);

// Computes every property of a prepared gas, at a pressure in MPa and a temperature in K.
int {{Module}}_at(const {{Module}}_gas *gas, double pressure, double temperature, {{Module}}_result *result);
{{/TakesState}}
{{#HasExamples}}

// Computes the table's examples, and returns how many values miss. Run it once on the target's own hardware.
int {{Module}}_self_test(void);
{{/HasExamples}}

#ifdef __cplusplus
}
#endif

#endif
