using System.Text.RegularExpressions;

namespace GasStandards.Files;

/// <summary>Time zones as people name them.</summary>
internal static partial class Zones
{
    public static TimeZoneInfo Fixed(TimeSpan offset) => TimeZoneInfo.CreateCustomTimeZone("fixed", offset, null, null);

    /// <summary>Reads +03:00, UTC or Europe/Berlin; null for anything else.</summary>
    public static TimeZoneInfo? Named(string name)
    {
        var scanner = new TimeScanner(name);
        if (scanner.ReadOffset() is { } offset && scanner.IsAtEnd)
        {
            return Fixed(offset);
        }

        return TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone) ? zone : null;
    }

    /// <summary>The zone in a header such as "time (UTC)" or "time, UTC+3"; null where it names none.</summary>
    public static TimeZoneInfo? InHeader(string header)
    {
        var match = Utc().Match(header);
        return match.Success ? Fixed(new TimeScanner(match.Value.Replace(" ", "")).ReadOffset()!.Value) : null;
    }

    [GeneratedRegex(
        @"(?<![a-z])(UTC|GMT)(?![a-z])( *[+-] *(0?[0-9]|1[0-3])(:[0-5][0-9])?(?![0-9]))?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Utc();
}
