using System.Buffers.Binary;
using System.Text;

namespace Sariya.Files;

/// <summary>Finds the error cells of an XLS file: BIFF records ([MS-XLS]) in a stream of a compound file ([MS-CFB]).</summary>
internal static class OldWorkbook
{
    private const int Formula = 0x0006;
    private const int EndOfPart = 0x000A;
    private const int SheetEntry = 0x0085;
    private const int BoolOrError = 0x0205;
    private const int StartOfPart = 0x0809;

    public static FailedCells Inspect(byte[] content)
    {
        var failed = new FailedCells();
        var stream = WorkbookStream(content);
        var starts = Records(stream, 0).Where(record => record.Type == SheetEntry && record.Data[5] == 0)
            .Select(record => Int32(record.Data, 0));
        foreach (var (sheet, start) in starts.Index().DistinctBy(each => each.Item))
        {
            foreach (var (type, data) in Records(stream, start))
            {
                if ((type == BoolOrError && data[7] == 1) || (type == Formula && data[6] == 2 && UInt16(data, 12) == 0xFFFF))
                {
                    failed.Add(sheet, UInt16(data, 0) + 1, UInt16(data, 2) + 1, FailedCells.Error);
                }
            }
        }

        return failed;
    }

    /// <summary>From the start of a part to its end, with any chart that lies within it.</summary>
    private static IEnumerable<(int Type, ArraySegment<byte> Data)> Records(byte[] stream, int position)
    {
        var depth = 0;
        do
        {
            var (type, length) = (UInt16(stream, position), UInt16(stream, position + 2));
            yield return (type, new ArraySegment<byte>(stream, position + 4, length));
            depth += type == StartOfPart ? 1 : type == EndOfPart ? -1 : 0;
            position += 4 + length;
        }
        while (depth > 0 && position + 4 <= stream.Length);
    }

    private static byte[] WorkbookStream(byte[] file)
    {
        const int EntrySize = 128, FirstSector = 116, StreamSize = 120, SmallestInSectors = 4096, MiniSectorSize = 64;
        var size = UInt16(file, 30) == 12 ? 4096 : 512;
        var sectors = file.Skip(size).Chunk(size).ToArray();
        var tableSectors = Int32s(file[76..512]).ToList();
        for (var next = Int32(file, 68); next >= 0 && tableSectors.Count < sectors.Length; next = Int32(sectors[next], size - 4))
        {
            tableSectors.AddRange(Int32s(sectors[next][..^4]));
        }

        int[] table = [.. tableSectors.Where(sector => sector >= 0).Distinct().SelectMany(sector => Int32s(sectors[sector]))];
        var entries = Chain(sectors, table, Int32(file, 48)).Chunk(EntrySize).ToList();
        var book = entries.First(entry => Encoding.Unicode.GetString(entry, 0, 64).Split('\0')[0].ToUpperInvariant() is "WORKBOOK" or "BOOK");
        return Int32(book, StreamSize) >= SmallestInSectors ? Chain(sectors, table, Int32(book, FirstSector)) : Chain(
            [.. Chain(sectors, table, Int32(entries[0], FirstSector)).Chunk(MiniSectorSize)],
            [.. Int32s(Chain(sectors, table, Int32(file, 60)))],
            Int32(book, FirstSector));
    }

    private static byte[] Chain(byte[][] sectors, int[] next, int first)
    {
        List<byte> bytes = [];
        for (var (sector, count) = (first, 0); sector >= 0 && count < sectors.Length; (sector, count) = (next[sector], count + 1))
        {
            bytes.AddRange(sectors[sector]);
        }

        return [.. bytes];
    }

    private static IEnumerable<int> Int32s(byte[] bytes) => Enumerable.Range(0, bytes.Length / 4).Select(index => Int32(bytes, 4 * index));

    private static int Int32(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes[at..]);

    private static int UInt16(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[at..]);
}
