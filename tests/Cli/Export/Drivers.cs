namespace GasStandards.Tests.Cli.Export;

/// <summary>
/// A program around a module in each language. It prints the misses of the self-test. Then it reads cases as lines of
/// <c>name=value</c>, and answers each with the status, the cause, its value and bound, and the properties.
/// </summary>
internal static class Drivers
{
    public static string C(string module, Edition edition, IEnumerable<string> inputs) =>
        $$"""
            #include <stdio.h>
            #include <stdlib.h>
            #include <string.h>
            #include "{{module}}.h"

            int main(void) {
                char line[4096];
                printf("%d\n", {{module}}_self_test());
                while (fgets(line, sizeof line, stdin)) {
                    {{module}}_inputs inputs;
                    {{module}}_result result;
                    memset(&inputs, 0, sizeof inputs);
                    for (char *name = strtok(line, "= \n"); name; name = strtok(NULL, "= \n")) {
                        const double value = atof(strtok(NULL, "= \n"));
                        {{string.Join(
                "\n",
                inputs.Select(name => $"if (!strcmp(name, \"{name}\")) inputs.{name} = value;")
            )}}
                    }
                    const int status = {{module}}_calculate(&inputs, &result);
                    const {{module}}_finding found = result.finding;
                    printf("%d %s %.17g %.17g", status, found.cause, found.value, found.bound);
                    {{string.Concat(edition.Properties.Select(each => $"printf(\" %.17g\", result.{each.Property});"))}}
                    printf("\n");
                }
                return 0;
            }

            """;

    public static string Python(string module, Edition edition) =>
        $$"""
            import sys
            import {{module}} as module

            print(module.self_test())
            for line in sys.stdin:
                inputs = {name: float(value) for name, value in (pair.split("=") for pair in line.split())}
                try:
                    result = module.calculate(**inputs)
                    found = result.warnings[0] if result.warnings else module.Finding("", "", "", "", 0, 0)
                    values = [getattr(result, name) for name in "{{Names(edition)}}".split()]
                    print(["ok", "warning"].index(result.status), found.cause, found.value, found.bound, *values)
                except module.Refused as refusal:
                    print(2, refusal.finding.cause, refusal.finding.value, refusal.finding.bound)
            """;

    public static string JavaScript(string module, Edition edition) =>
        $$"""
            import { readFileSync } from "node:fs";
            import { calculate, Refused, selfTest } from "./{{module}}.mjs";

            const answers = [[selfTest()]];
            for (const line of readFileSync(0, "utf8").trim().split("\n")) {
                const pairs = line.split(" ").map(pair => pair.split("="));
                try {
                    const result = calculate(Object.fromEntries(pairs.map(([name, value]) => [name, Number(value)])));
                    const { cause, value, bound } = result.warnings[0] ?? { cause: "", value: 0, bound: 0 };
                    const values = "{{Names(edition)}}".split(" ").map(name => result[name]);
                    answers.push([["ok", "warning"].indexOf(result.status), cause, value, bound, ...values]);
                } catch (error) {
                    if (!(error instanceof Refused)) throw error;
                    answers.push([2, error.finding.cause, error.finding.value, error.finding.bound]);
                }
            }
            console.log(answers.map(answer => answer.join(" ")).join("\n"));
            """;

    private static string Names(Edition edition) => string.Join(' ', edition.Properties.Select(each => each.Property));
}
