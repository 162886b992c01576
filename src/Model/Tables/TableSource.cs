using System.Text;
using GasStandards.Model.Tables.Syntax;

namespace GasStandards.Model.Tables;

/// <summary>The text of one table file.</summary>
/// <param name="Path">The path that diagnostics name.</param>
/// <param name="Text">The YAML.</param>
public sealed record TableSource(string Path, string Text)
{
    /// <summary>
    /// Reads UTF-8 or UTF-16, with or without a byte-order mark, and stops just past the size limit. Bytes of a legacy
    /// code page become U+FFFD, which the validator reports.
    /// </summary>
    internal static TableSource Load(string path)
    {
        using var stream = File.OpenRead(path);
        var encoding = Encoding.UTF8;
        if (stream.CanSeek)
        {
            // Without a mark, UTF-16 shows in the zero byte of its first letter.
            encoding = (stream.ReadByte(), stream.ReadByte()) switch
            {
                (0, > 0) => Encoding.BigEndianUnicode,
                (> 0, 0) => Encoding.Unicode,
                _ => encoding,
            };
            stream.Position = 0;
        }

        using var reader = new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: true);
        char[] text = new char[YamlTree.MaxCharacters + 1];
        int length = reader.ReadBlock(text, 0, text.Length);
        return new TableSource(path, new string(text, 0, length));
    }
}
