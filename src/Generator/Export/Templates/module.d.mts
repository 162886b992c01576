// The types of {{Module}}.mjs, which names the edition and its limits.

export const EDITION: string;
export const FINGERPRINT: string;

{{#HasSets}}
// The first of these that is complete is used:
{{#Sets}}
// - {{Doc}}
{{/Sets}}
{{/HasSets}}
/** What describes a gas. An input that is left out is absent. */
export interface Inputs {
{{#Inputs}}
    /** {{Doc}} */
    {{Name}}?: number | null;
{{/Inputs}}
}

/** The reason for a warning or a refusal. */
export interface Finding {
    /** Such as the name of the limit. */
    cause: string;
    quantity: string;
    clause: string;
    message: string;
    value: number;
    /** The bound that the value is beyond. */
    bound: number;
}

export interface Result {
{{#Properties}}
    /** {{Doc}} */
    {{Name}}: number;
{{/Properties}}
    status: "ok" | "warning";
    warnings: Finding[];
}

/** The method refuses the inputs. */
export class Refused extends Error {
    finding: Finding;
}
{{#TakesState}}

export interface State {
{{#StateInputs}}
    /** {{Doc}} */
    {{Name}}: number;
{{/StateInputs}}
}

/** A gas with all the work done that depends on the gas alone. */
export interface Gas {
    warnings: Finding[];
    /** Computes every property at a pressure in MPa and a temperature in K, or throws Refused. */
    at(pressure: number, temperature: number): Result;
}

/** Prepares a gas for many states, or throws Refused. */
export function prepare(inputs: Inputs): Gas;
{{/TakesState}}

/** Computes every property of one gas, or throws Refused. */
export function calculate(inputs: Inputs{{#TakesState}} & State{{/TakesState}}): Result;
{{#HasExamples}}

/** Computes the table's examples, and returns how many values miss. */
export function selfTest(): number;
{{/HasExamples}}
