using System.IO.Hashing;
using System.Text;
using Tailsim.Analysis.Measures;
using Tailsim.Files;

namespace Tailsim.Analysis.Spreads;

/// <summary>spreads.csv, from which box plots, histograms and QQ plots are redrawn: see docs/figures.md.</summary>
internal static class SpreadFile
{
    public const string Stem = "spreads";
    public const string Name = Stem + ".csv";

    private const string ChecksumStatistic = "checksum";

    private static readonly string[] Columns = ["of", "statistic", "at", "value"];

    public static byte[] ToBytes(SpreadTable spreads, SummaryTable summary)
    {
        IEnumerable<string[]> LinesOf(WantedSpread wanted)
        {
            string[] owner = OwnerOf(wanted, summary);
            var checksum = new Entry(ChecksumStatistic, double.NaN, Checksum(spreads[wanted], wanted.Row, summary));
            return EntriesOf(spreads[wanted]).Append(checksum).Select(entry => (string[])[.. owner, .. entry.Fields]);
        }

        return Csv.ToBytes([.. summary.Keys, .. Columns], spreads.Wanted.SelectMany(LinesOf));
    }

    /// <summary>Lines are found by their keys, so the file may have been sorted. Any other change is refused.</summary>
    public static SpreadTable Read(string folder, IReadOnlyList<WantedSpread> wanted, SummaryTable summary)
    {
        string path = Path.Combine(folder, Name);
        try
        {
            IEnumerable<string[]> lines = wanted.Count == 0 ? [] : Csv.Read(path, [.. summary.Keys, .. Columns]);
            ILookup<string, Entry> byOwner = lines.ToLookup(fields => string.Join('\n', fields[..^3]), fields => Entry.Parse(fields[^3..]));
            Spread Find(WantedSpread one)
            {
                Entry[] entries = [.. byOwner[string.Join('\n', OwnerOf(one, summary).Select(Csv.AsText))]];
                Spread spread = SpreadOf(entries);
                return Single(entries, ChecksumStatistic) == Checksum(spread, one.Row, summary) ? spread : throw new InvalidDataException();
            }

            return new SpreadTable(wanted, [.. wanted.Select(Find)]);
        }
        catch (Exception error) when (error is FileNotFoundException or InvalidDataException or FormatException or KeyNotFoundException)
        {
            string problem = error is FileNotFoundException ? "it is missing" : "it was changed since the run";
            throw new InputException($"{path}: {problem}, and figures need it; run the scenario again, which reuses its stored blocks");
        }
    }

    private static string[] OwnerOf(WantedSpread wanted, SummaryTable summary) =>
        [.. summary.Keys.Select(wanted.Row.Coordinate), wanted.Of.Text];

    private static IEnumerable<Entry> EntriesOf(Spread spread)
    {
        static Entry One(string statistic, double value) => new(statistic, double.NaN, value);
        return
        [
            One("defined", spread.Count),
            One("undefined", spread.Undefined),
            One("median", spread.Median),
            One("lower_quartile", spread.Quartiles.Low),
            One("upper_quartile", spread.Quartiles.High),
            One("lower_hinge", spread.Hinges.Low),
            One("upper_hinge", spread.Hinges.High),
            One("lower_whisker", spread.Whiskers.Low),
            One("upper_whisker", spread.Whiskers.High),
            One("bin_width", spread.BinWidth),
            One("below_bins", spread.BelowBins),
            .. spread.Bins.Select(bin => new Entry("bin", bin.Upper, bin.Count)),
            .. spread.Ordered.Select(ranked => new Entry("ordered", ranked.Rank, ranked.Value)),
        ];
    }

    private static Spread SpreadOf(Entry[] entries)
    {
        (double, double) Pair(string statistic) => (Single(entries, $"lower_{statistic}"), Single(entries, $"upper_{statistic}"));
        IEnumerable<Entry> All(string statistic) => entries.Where(entry => entry.Statistic == statistic).OrderBy(entry => entry.At);
        return new Spread
        {
            Count = (int)Single(entries, "defined"),
            Undefined = (int)Single(entries, "undefined"),
            Median = Single(entries, "median"),
            Quartiles = Pair("quartile"),
            Hinges = Pair("hinge"),
            Whiskers = Pair("whisker"),
            BinWidth = Single(entries, "bin_width"),
            BelowBins = (int)Single(entries, "below_bins"),
            Bins = [.. All("bin").Select(entry => new Bin(entry.At, (int)entry.Value))],
            Ordered = [.. All("ordered").Select(entry => new RankedValue((int)entry.At, entry.Value))],
        };
    }

    private static double Single(Entry[] entries, string statistic) =>
        Array.FindAll(entries, entry => entry.Statistic == statistic) is [var only] ? only.Value : throw new InvalidDataException();

    /// <summary>The checksum includes the row's mean, so that a file from another run is noticed.</summary>
    private static double Checksum(Spread spread, SummaryRow row, SummaryTable summary)
    {
        string mean = Numbers.Exact(summary.Value(row, "mean") + 0.0);
        IEnumerable<string> fields = EntriesOf(spread).SelectMany(entry => entry.Fields).Append(mean);
        return XxHash32.HashToUInt32(Encoding.UTF8.GetBytes(string.Join(',', fields)));
    }

    private readonly record struct Entry(string Statistic, double At, double Value)
    {
        public string[] Fields => [Statistic, Numbers.Exact(At), Numbers.Exact(Value)];

        public static Entry Parse(string[] fields) => new(fields[0], Numbers.FromExact(fields[1]), Numbers.FromExact(fields[2]));
    }
}
