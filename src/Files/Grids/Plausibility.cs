using System.Text;

namespace GasStandards.Files.Grids;

/// <summary>How much like words some bytes are in an encoding: a point for each that fits, two off if not.</summary>
internal static class Plausibility
{
    private const int Fits = 1;
    private const int Doubtful = 0;
    private const int Unlikely = -1;
    private const int Wrong = -2;
    private const int BytesOfChinese = 2;
    private const string UsualSigns = "\u00A0°№«»–—−·µμ²³℃“”’±";

    public static int Of(Encoding encoding, ReadOnlySpan<byte> sample)
    {
        // The end of the sample may have cut a character.
        string text = TextEncodings.Marking(encoding).GetString(sample).TrimEnd(TextEncodings.Undecodable);
        string padded = $" {text} ";
        int ScoreAt(int index) => Of(encoding, padded[index - 1], padded[index], padded[index + 1]);
        return text.Contains(TextEncodings.Undecodable) ? int.MinValue : Enumerable.Range(1, text.Length).Sum(ScoreAt);
    }

    private static int Of(Encoding encoding, char before, char letter, char after)
    {
        if (char.IsAscii(letter))
        {
            return Doubtful;
        }

        if (UsualSigns.Contains(letter))
        {
            bool isInsideWord = IsForeignLetter(before) && IsForeignLetter(after);
            return isInsideWord ? Doubtful : Fits * encoding.GetByteCount([letter]);
        }

        return encoding.CodePage switch
        {
            TextEncodings.Chinese => BytesOfChinese * AsChinese(encoding.GetBytes([letter])),
            TextEncodings.Western => AsWestern(before, letter, after),
            _ => AsRussian(before, letter, after),
        };
    }

    private static bool IsForeignLetter(char letter) => !char.IsAscii(letter) && char.IsLetter(letter);

    // The first level of GB 2312 holds the characters in daily use; rows A1 to A3 hold the punctuation.
    private static int AsChinese(byte[] bytes) =>
        bytes switch
        {
            [(>= 0xB0 and <= 0xD7) or (>= 0xA1 and <= 0xA3), >= 0xA1] => Fits,
            [>= 0xD8 and <= 0xF7, >= 0xA1] => Doubtful,
            _ => Wrong,
        };

    private static int AsWestern(char before, char letter, char after) =>
        letter switch
        {
            _ when !char.IsLetter(letter) => Wrong,
            _ when char.IsAsciiLetter(before) || char.IsAsciiLetter(after) => Fits,
            _ => Doubtful,
        };

    private static int AsRussian(char before, char letter, char after) =>
        letter switch
        {
            not ((>= 'А' and <= 'я') or 'ё' or 'Ё') => Wrong,
            _ when char.IsAsciiLetter(before) || char.IsAsciiLetter(after) => Doubtful,
            _ when char.IsDigit(before) && char.IsDigit(after) => Doubtful,
            _ when char.IsLower(before) && char.IsUpper(letter) => Unlikely,
            _ => Fits,
        };
}
