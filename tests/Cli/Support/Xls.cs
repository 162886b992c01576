using System.Text;

namespace GasStandards.Tests.Cli;

/// <summary>Makes a small binary xls file, by [MS-XLS] and [MS-CFB]. Style 1 is the built-in h:mm.</summary>
internal static class Xls
{
    private const int Sector = 512;
    private const int Sectors = 8;
    private const int EndOfChain = -2;

    public static byte[] Text(short row, short column, string text) =>
        Record(0x204, row, column, (short)0, (short)text.Length, (byte)0, Encoding.ASCII.GetBytes(text));

    public static byte[] Number(short row, short column, double value, short style = 0) =>
        Record(0x203, row, column, style, value);

    /// <summary>The formula =7, with a saved value.</summary>
    public static byte[] Formula(short row, short column, double value) =>
        Record(6, row, column, (short)0, value, (short)2, 0, (short)3, (byte)0x1E, (short)7);

    public static byte[] Book(bool countsFrom1904, params byte[][] cells)
    {
        static byte[] Start(short kind) => Record(0x809, (short)0x600, kind, new byte[12]);
        static byte[] Style(short format) => Record(0xE0, (short)0, format, new byte[16]);
        byte[] Globals(int sheet) =>
            Bytes(
                Start(5),
                Record(0x22, (short)(countsFrom1904 ? 1 : 0)),
                Record(0x0E, (short)1),
                Style(0),
                Style(20),
                Record(0x85, sheet, (short)0, (short)1, (byte)'S'),
                Record(0x0A)
            );

        byte[] stream = Bytes([Globals(Globals(0).Length), Start(0x10), .. cells, Record(0x0A)]);

        // The table of sectors is in sector 0, the directory in 1, and the stream in the rest.
        byte[] header = Bytes(
            Convert.FromHexString("D0CF11E0A1B11AE1"),
            new byte[16],
            Convert.FromHexString("3E000300FEFF09000600"),
            new byte[10],
            1,
            1,
            0,
            4096,
            EndOfChain,
            0,
            EndOfChain,
            0,
            0
        );
        byte[] table = Bytes([-3, EndOfChain, .. Enumerable.Range(3, Sectors - 1).Cast<object>(), EndOfChain]);
        byte[] directory = Bytes(
            Entry("Root Entry", 5, 1, EndOfChain, 0),
            Entry("Workbook", 2, -1, 2, Sector * Sectors)
        );
        return Bytes(
            Padded(header, Sector, 0xFF),
            Padded(table, Sector, 0xFF),
            Padded(directory, Sector),
            Padded(stream, Sector * Sectors)
        );
    }

    private static byte[] Entry(string name, byte kind, int child, int start, int size) =>
        Bytes(
            Padded(Encoding.Unicode.GetBytes(name), 64),
            (short)(2 * name.Length + 2),
            kind,
            (byte)1,
            -1,
            -1,
            child,
            new byte[36],
            start,
            size,
            0
        );

    private static byte[] Padded(byte[] bytes, int length, byte with = 0) =>
        [.. bytes, .. Enumerable.Repeat(with, length - bytes.Length)];

    private static byte[] Record(short kind, params object[] fields) =>
        Bytes(kind, (short)Bytes(fields).Length, Bytes(fields));

    private static byte[] Bytes(params object[] fields) =>
        [
            .. fields.SelectMany(field =>
                field switch
                {
                    byte value => [value],
                    short value => BitConverter.GetBytes(value),
                    int value => BitConverter.GetBytes(value),
                    double value => BitConverter.GetBytes(value),
                    _ => (byte[])field,
                }
            ),
        ];
}
