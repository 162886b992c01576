using System.Text;

namespace GasStandards.Files.Grids;

/// <summary>The encodings that Excel saves in Russian, Chinese and Western Windows, and how to tell them.</summary>
internal static class TextEncodings
{
    /// <summary>A code that Unicode keeps out of texts.</summary>
    public const char Undecodable = '\uFFFE';

    public const int Western = 1252;
    public const int Chinese = 54936;
    private const int Russian = 1251;
    private const int RussianDos = 866;
    private const int LettersPerStrayByte = 20;
    private const int SampleLength = 4096;

    static TextEncodings() => Register();

    /// <summary>
    /// What text without a mark may be in, the likeliest first. UTF-8 with a few bad bytes is among them, so that the
    /// refusal names those bytes and not a garbled header.
    /// </summary>
    public static IEnumerable<Encoding> Likely(byte[] sample)
    {
        int[] pages = [Russian, Western, Chinese, RussianDos, Encoding.UTF8.CodePage];
        var encodings = pages.Select(Encoding.GetEncoding);
        return IsUtf8(sample) ? [Encoding.UTF8] : encodings.OrderByDescending(each => Plausibility.Of(each, sample));
    }

    /// <summary>A whole file as text, in the encoding that it declares or that fits best; null for no text.</summary>
    public static string? Decode(byte[] bytes)
    {
        var encoding = Declared(bytes) ?? UnmarkedUtf16(bytes) ?? (HoldsZeros(bytes) ? null : Likely(bytes).First());
        return encoding?.GetString(bytes).TrimStart('\uFEFF');
    }

    /// <summary>No text in a one-byte encoding does. Zeros at the end are only padding.</summary>
    public static bool HoldsZeros(ReadOnlySpan<byte> bytes) => bytes.TrimEnd((byte)0).Contains((byte)0);

    /// <summary>Makes the code pages known to the framework, for a library that asks it for them.</summary>
    public static void Register() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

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

    /// <summary>The same encoding, reading bytes that are not its own as <see cref="Undecodable"/>.</summary>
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
        byte[] sample = head[..Math.Min(head.Length, SampleLength)].ToArray();
        int Zeros(int place) => sample.Where((value, index) => index % 2 == place && value == 0).Count();
        bool Prevail(int place) => Zeros(place) > sample.Length / 8 && Zeros(1 - place) < Zeros(place) / 4;
        return Prevail(1) ? Encoding.Unicode : (Prevail(0) ? Encoding.BigEndianUnicode : null);
    }

    /// <summary>
    /// Whether the bytes are meant as UTF-8. A stray byte among many good letters does not count, so that the refusal
    /// names its line, and neither does a character that the end of a long sample has cut.
    /// </summary>
    public static bool IsUtf8(ReadOnlySpan<byte> sample)
    {
        string text = Encoding.UTF8.GetString(sample);
        int strays = text.AsSpan().Count('\uFFFD') - (sample.Length >= SampleLength && text[^1] == '\uFFFD' ? 1 : 0);
        return System.Text.Unicode.Utf8.IsValid(sample)
            || text.Count(letter => !char.IsAscii(letter)) > LettersPerStrayByte * strays;
    }
}
