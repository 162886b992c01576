using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>
/// A hash of what a resolved table means. Comments, quoting, key order and the spelling of numbers do not count.
/// </summary>
internal static class Fingerprint
{
    private const int Bytes = 8;

    public static string Of(MapNode root)
    {
        var canonical = new StringBuilder();
        Write(root, canonical, keepOrder: false);
        using var sha256 = SHA256.Create();
        byte[] hash = sha256.ComputeHash(Encoding.UTF8.GetBytes(canonical.ToString()));
        return string.Concat(hash.Take(Bytes).Select(part => part.ToString("x2", CultureInfo.InvariantCulture)));
    }

    private static void Write(Node node, StringBuilder text, bool keepOrder)
    {
        switch (node)
        {
            case MapNode map:
                var entries = keepOrder
                    ? map.Entries
                    : [.. map.Entries.OrderBy(entry => entry.Name, StringComparer.Ordinal)];
                text.Append('{');
                foreach (var entry in entries)
                {
                    Write(entry.Key, text, keepOrder: false);

                    // The first band that fits applies, and the first conditions are the edition's own.
                    Write(entry.Value, text, keepOrder: entry.Name is "uncertainty" or "reference_conditions");
                }

                text.Append('}');
                break;
            case ListNode list:
                text.Append('[');
                foreach (var item in list.Items)
                {
                    Write(item, text, keepOrder: false);
                }

                text.Append(']');
                break;
            case ScalarNode scalar:
                string value = Canonical(scalar);
                text.Append(value.Length.ToString(CultureInfo.InvariantCulture)).Append(':').Append(value);
                break;
        }
    }

    private static string Canonical(ScalarNode scalar)
    {
        if (scalar.Number is { } number)
        {
            return "#" + BitConverter.DoubleToInt64Bits(number).ToString("x", CultureInfo.InvariantCulture);
        }

        return scalar.IsBlank ? "" : "'" + scalar.Text;
    }
}
