namespace GasStandards.Cli.Frame;

/// <summary>Parts of the library's types, as the tool shows them.</summary>
internal static class LibraryExtensions
{
    private static readonly string[] StatusNames = [.. Enum.GetNames<Status>().Select(name => name.ToLowerInvariant())];

    extension(Status status)
    {
        public string Name => StatusNames[(int)status];
    }

    extension(Phase phase)
    {
        public string Name => phase == Phase.TwoPhase ? "two_phase" : phase.ToString().ToLowerInvariant();
    }

    extension(Condensate condensate)
    {
        public string Name => condensate.ToString().ToLowerInvariant();
    }

    extension(Edition edition)
    {
        /// <summary>Pressure and temperature, unless the edition takes neither.</summary>
        public IEnumerable<Input> StateInputs => edition.TakesState ? [Input.Pressure, Input.Temperature] : [];

        /// <summary>The results that depend on the gas alone.</summary>
        public IEnumerable<Quantity> Characteristics =>
            edition.GasQuantities.Where(quantity => quantity.Kind == QuantityKind.Characteristic);
    }
}
