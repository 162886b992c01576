using GasStandards.Cli.Calc.Computing;

namespace GasStandards.Cli.Calc.Writers;

/// <summary>One form of calc's results.</summary>
internal abstract class ResultWriter
{
    /// <summary>Does ahead what can be done on any core.</summary>
    public virtual void Prepare(Batch batch) { }

    public abstract void Write(Stream stream, IEnumerable<Batch> batches);
}
