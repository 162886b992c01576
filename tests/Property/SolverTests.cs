using FsCheck.Fluent;

namespace GasStandards.Tests.Properties;

public class SolverTests
{
    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void The_solver_finds_the_physical_root_wherever_there_is_one(string id)
    {
        Ranges
            .Points(id)
            .ForAll(400, point =>
            {
                var plain = Plain(id).Prepare(point.Gas);
                var outcome = point.By(Generated(id));
                bool isSolved = outcome.Status != Status.Refused;

                Assert.Equal(Ranges.HasResult(plain, point.Pressure, point.Temperature), isSolved);
                if (isSolved)
                {
                    outcome.AssertAgrees(plain.ExactlyAt(point.Pressure, point.Temperature), 1e-9);
                }
            });
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void The_root_satisfies_the_equation(string id)
    {
        Solved(id, 400, (point, outcome) =>
        {
            var plain = Plain(id).Prepare(point.Gas);
            double density = outcome["molar_density"];

            // A liquid's pressure is a small difference of large terms, so the density is bracketed instead.
            Assert.True(plain.Residual(point.Pressure, point.Temperature, density * (1 - 1e-9)) <= 0);
            Assert.True(plain.Residual(point.Pressure, point.Temperature, density * (1 + 1e-9)) >= 0);
        });
    }

    [Theory]
    [InlineData(Sgerg)]
    [InlineData(Chinese)]
    [InlineData(Gerg91)]
    [InlineData(Vnic)]
    [InlineData(Amended)]
    [InlineData(Lng)]
    public void The_printed_procedure_agrees_to_its_stop_criterion(string id)
    {
        Solved(id, 400, (point, outcome) =>
        {
            var plain = Plain(id).Prepare(point.Gas);
            var printed = plain.At(point.Pressure, point.Temperature);
            if (id is not (Sgerg or Chinese))
            {
                outcome.AssertAgrees(printed, 1e-6);
            }
            else if (double.IsFinite(printed.Z))
            {
                // (B.40) is a criterion on the pressure, 1e-5 bar. In a dense gas (B.38) may never meet it.
                double step = plain.ExactlyAt(point.Pressure + 1e-6, point.Temperature).Z - outcome["z"];
                Expect.Within(printed.Z, outcome["z"], (1.01 * Math.Abs(step)) + 1e-9);
            }
        });
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void The_interpreter_agrees_with_the_generated_code(string id) =>
        Ranges.Points(id).ForAll(300, point => point.By(Interpreted(id)).AssertAgrees(point.By(Generated(id)), 1e-9));

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Editions))]
    public void Density_rises_with_pressure(string id)
    {
        var cases = Ranges.Points(id).Zip(Ranges.States(id).ArrayOf(30));
        cases.ForAll(200, (point, states) =>
        {
            var isotherm = states.Select(state => (state.Pressure, point.Temperature)).Distinct().Order().ToList();
            var outcomes = Generated(id).Prepare(point.Gas.ToAnalysis()).Batch(isotherm);
            var solved = outcomes.Where(outcome => outcome.Status != Status.Refused);
            double[] densities = [.. solved.Select(outcome => outcome["density"])];

            Assert.All(densities.Zip(densities.Skip(1)), step => Assert.True(step.First < step.Second));
        });
    }

    [Theory]
    [InlineData(Sgerg)]
    [InlineData(Gerg91)]
    [InlineData(Vnic)]
    [InlineData(Detail)]
    public void Z_tends_to_one_as_the_pressure_tends_to_zero(string id)
    {
        Solved(id, 200, (point, _) =>
        {
            var gas = Generated(id).Prepare(point.Gas.ToAnalysis(), Extrapolating);

            // No second virial coefficient in range moves z by 0.2 for each MPa.
            Assert.All([1e-2, 1e-5, 1e-9], pressure =>
                Expect.Within(1, gas.Scalar(pressure, point.Temperature)["z"], 0.2 * pressure)
            );
        });
    }

    [Theory]
    [InlineData(Vnic)]
    [InlineData(Amended)]
    public void Volume_fractions_agree_with_the_oracle(string id)
    {
        var plain = (PlainVnic)Plain(id);
        Ranges
            .Gases(id)
            .ForAll(100, volumes =>
            {
                var gas = Generated(id).Prepare(volumes.ToAnalysis() with { IsByVolume = true }, Extrapolating);

                gas.Scalar(8, 330).AssertAgrees(plain.PrepareByVolume(volumes).ExactlyAt(8, 330), 1e-9);
            });
    }

    [Theory]
    [InlineData("carbon_dioxide")]
    [InlineData("calorific_value")]
    [InlineData("relative_density")]
    public void Nitrogen_in_place_of_one_input_gives_the_z_of_set_A(string replaced) =>
        Ranges
            .Gases(Sgerg)
            .Select(gas => gas.With("nitrogen", ((PlainSgerg88.Gas)Plain(Sgerg).Prepare(gas)).Nitrogen))
            .Where(gas => gas["nitrogen"] >= 0)
            .ForAll(300, inputs =>
            {
                // A gas on a limit may come back just beyond it.
                var gas = Generated(Sgerg).Prepare(inputs.ToAnalysis().Without(Input.Find(replaced)!), Extrapolating);

                Expect.Within(Plain(Sgerg).Prepare(inputs).At(6, 290).Z, gas.Scalar(6, 290)["z"], 1e-5);
            });

    // Fails rather than passes idly if most of the points are refused.
    private static void Solved(string id, int count, Action<Point, Outcome> property)
    {
        int solved = 0;
        Ranges
            .Points(id)
            .ForAll(count, point =>
            {
                var outcome = point.By(Generated(id));
                if (outcome.Status != Status.Refused)
                {
                    solved++;
                    property(point, outcome);
                }
            });
        Assert.InRange(solved, count * 3 / 4, count);
    }
}
