using System.Text;

namespace GasStandards.Files;

/// <summary>The encodings that Excel saves in Russian, Chinese and Western Windows, and how to tell them apart.</summary>
internal static class TextEncodings
{
    /// <summary>A code that Unicode keeps out of texts.</summary>
    public const char Undecodable = '\uFFFE';

    private const int Russian = 1251,
        RussianDos = 866,
        Western = 1252,
        Chinese = 54936;
    private const string UsualSigns = "\u00A0°№«»–—−·µμ²³℃“”’±";

    static TextEncodings() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>
    /// What a file without a mark may be, in the order that settles a tie. UTF-8 with a few bad bytes is among them,
    /// so that the refusal names those bytes and not a garbled header.
    /// </summary>
    public static IEnumerable<Encoding> Candidates =>
        new[] { Russian, Western, Chinese, RussianDos, Encoding.UTF8.CodePage }.Select(Encoding.GetEncoding);

    /// <summary>A whole file as text, in the encoding that it declares or that fits best; null when it is no text.</summary>
    public static string? Decode(byte[] bytes)
    {
        var encoding = Declared(bytes) ?? UnmarkedUtf16(bytes);
        if (encoding is null && HoldsZeros(bytes))
        {
            return null;
        }

        encoding ??= IsUtf8(bytes) ? Encoding.UTF8 : Candidates.MaxBy(candidate => Plausibility(candidate, bytes))!;
        return encoding.GetString(bytes).TrimStart('\uFEFF');
    }

    /// <summary>No text in a one-byte encoding does. Zeros at the end are only padding.</summary>
    public static bool HoldsZeros(ReadOnlySpan<byte> bytes) => bytes.TrimEnd((byte)0).Contains((byte)0);

    public static Encoding Named(string name)
    {
        string plain = name.ToLowerInvariant().Replace("_", "-") switch
        {
            "utf8" or "utf-8-sig" => "utf-8",
            "utf16" or "utf-16-le" => "utf-16",
            "gbk" or "gb2312" => "gb18030",
            ['c', 'p', .. var number] => number,
            var other => other,
        };
        try
        {
            return int.TryParse(plain, out int page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(plain);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new FileException(
                $"'{name}' is not an encoding. Try utf-8, utf-16, windows-1251, cp866, windows-1252 or gb18030."
            );
        }
    }

    public static string NameOf(Encoding encoding) =>
        encoding.CodePage switch
        {
            RussianDos => "CP866",
            >= 1250 and <= 1258 => $"Windows-{encoding.CodePage}",
            _ => encoding.WebName.ToUpperInvariant(),
        };

    /// <summary>The same encoding, which has its byte-order mark and reads bytes that are not its own as <see cref="Undecodable"/>.</summary>
    public static Encoding Marking(Encoding encoding) =>
        Encoding.GetEncoding(
            encoding.CodePage,
            EncoderFallback.ReplacementFallback,
            new DecoderReplacementFallback(Undecodable.ToString())
        );

    /// <summary>The encoding that a byte-order mark declares.</summary>
    public static Encoding? Declared(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    /// <summary>UTF-16 without a mark: digits and delimiters leave a zero in every other byte.</summary>
    public static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> head)
    {
        int even = 0,
            odd = 0,
            pairs = Math.Min(head.Length, 4096) / 2;
        for (int pair = 0; pair < pairs; pair++)
        {
            even += head[2 * pair] == 0 ? 1 : 0;
            odd += head[(2 * pair) + 1] == 0 ? 1 : 0;
        }

        return odd > pairs / 4 && even < odd / 4 ? Encoding.Unicode
            : even > pairs / 4 && odd < even / 4 ? Encoding.BigEndianUnicode
            : null;
    }

    /// <summary>Whether the bytes are UTF-8, but for a character that the end of the sample may have cut.</summary>
    public static bool IsUtf8(ReadOnlySpan<byte> sample) =>
        System.Text.Unicode.Utf8.IsValid(
            sample[..(sample.Length < 4096 ? sample.Length : sample.LastIndexOfAnyInRange((byte)0, (byte)127) + 1)]
        );

    /// <summary>How much like words the bytes are in this encoding: a point for each byte that fits, two off for each that does not.</summary>
    public static int Plausibility(Encoding encoding, ReadOnlySpan<byte> sample)
    {
        string text = $" {Marking(encoding).GetString(sample).TrimEnd(Undecodable)} ";
        if (text.Contains(Undecodable))
        {
            return int.MinValue;
        }

        int score = 0;
        for (int index = 1; index < text.Length - 1; index++)
        {
            var (before, letter, after) = (text[index - 1], text[index], text[index + 1]);
            score +=
                char.IsAscii(letter) ? 0
                : UsualSigns.Contains(letter)
                    ? (IsForeignLetter(before) && IsForeignLetter(after) ? 0 : encoding.GetByteCount([letter]))
                : encoding.CodePage switch
                {
                    Chinese => AsChinese(encoding.GetBytes([letter])),
                    Western => !char.IsLetter(letter) ? -2
                    : char.IsAsciiLetter(before) || char.IsAsciiLetter(after) ? 1
                    : 0,
                    _ => AsRussian(before, letter, after),
                };
        }

        return score;
    }

    private static bool IsForeignLetter(char letter) => !char.IsAscii(letter) && char.IsLetter(letter);

    // The first level of GB 2312 holds the characters in daily use; rows A1 to A3 hold the punctuation.
    private static int AsChinese(byte[] bytes) =>
        bytes switch
        {
            [(>= 0xB0 and <= 0xD7) or (>= 0xA1 and <= 0xA3), >= 0xA1] => 2,
            [>= 0xD8 and <= 0xF7, >= 0xA1] => 0,
            _ => -4,
        };

    private static int AsRussian(char before, char letter, char after) =>
        letter is not ((>= 'А' and <= 'я') or 'ё' or 'Ё') ? -2
        : char.IsAsciiLetter(before) || char.IsAsciiLetter(after) || (char.IsDigit(before) && char.IsDigit(after)) ? 0
        : char.IsLower(before) && char.IsUpper(letter) ? -1
        : 1;
}
