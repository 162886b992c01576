using GasStandards.Model.Graphs;

namespace GasStandards.Model.Equations;

// What the tables of SGERG-88 and GOST 30319.2-2015 have in common.

internal sealed record SecondVirialRow(Expr B0, Expr B1, Expr B2)
{
    public Expr At(Expr temperature) => Powers.Quadratic(temperature, B0, B1, B2);
}

internal sealed record ThirdVirialRow(Expr C0, Expr C1, Expr C2)
{
    public Expr At(Expr temperature) => Powers.Quadratic(temperature, C0, C1, C2);
}

internal interface IInteraction
{
    Expr B12Base { get; }
    Expr B12Curvature { get; }
    Expr B12Temperature { get; }
    Expr C112Base { get; }
    Expr C112Slope { get; }
    Expr C112Temperature { get; }
}
