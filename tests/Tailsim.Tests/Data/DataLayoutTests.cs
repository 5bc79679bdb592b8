using System.Globalization;

namespace Tailsim.Tests;

/// <summary>Files as agencies and programs write them: the right column is read, and what is skipped is reported.</summary>
public class DataLayoutTests : WorkspaceTest
{
    private const string Hill = "--estimator hill --k 1:2";

    // The values were computed with NumPy.
    [Theory]
    [InlineData("aligned-constant-width.txt", "--column 3 --separator space", 0.5043, "column 3, n = 60")]
    [InlineData("aligned-constant-width.txt", "--column 3", 0.5043, "spaces between cells, no header")]
    [InlineData("aligned-noheader.txt", "--column 2 --separator space", 0.5042, "60 rows read\n")]
    [InlineData("aligned.txt", "--column flow", 0.6989, "column 2 ('flow')")]
    [InlineData("units-row.csv", "--column height", 0.6989, "Skipped line 2: 'UTC,m'")]
    [InlineData("units-row.tsv", "--column peak", 0.6989, "Skipped line 4: '5s 4n 8n'")]
    [InlineData("units-row.tsv", "--column 3", 0.6989, "column 3 ('peak')")]
    [InlineData("footer.csv", "--column loss", 0.6989, "(lines 63–64): a second table")]
    [InlineData("book.xlsx", "", 0.6989, "n = 60")]
    [InlineData("missing-code.csv", "--column height --missing MM", 0.7835, "the missing code MM")]
    [InlineData("sentinel.csv", "--column height --missing 999", 0.6779, "Skipped 3 rows")]
    [InlineData("zero-weight.csv", "--column x --weight w --estimator hill-ht", 0.6989, "a weight of 0")]
    public void AFileGivesItsEstimateAndSaysWhatWasRead(string name, string flags, double expected, string said)
    {
        string estimator = flags.Contains("--estimator", StringComparison.Ordinal) ? "" : "--estimator hill";
        Check.Close(expected, Reading.EstimateFile(name, $"{flags} {estimator} --k 20").Says(said).Rows()[0].Number("estimate"), 5e-5);
    }

    [Theory]
    [InlineData("aligned-noheader.txt", "--column 3 --separator space", "there is no column 3: it has 2 columns")]
    [InlineData("missing-code.csv", "--column height", "--missing MM")]
    [InlineData("pareto.csv", "--sheet 1", "no sheets")]
    [InlineData("sheets.xlsx", "--column loss", "--sheet reads another: 'Old', 'Losses'")]
    [InlineData("sheets.xls", "--sheet Loses", "did you mean 'Losses'?")]
    [InlineData("sheets.xls", "--sheet Losses --column day", "sheets.xls[Losses]:4: '2020-01-01' is a date")]
    [InlineData("sheets.xlsx", "--sheet Losses --column day", "sheets.xlsx[Losses]:4: '2020-01-01' is a date")]
    public void AFileIsRefusedWithAFix(string name, string flags, string advice) =>
        Reading.EstimateFile(name, $"{flags} {Hill}").Refused(advice);

    [Theory]
    [InlineData("sheets.xls")]
    [InlineData("sheets.xlsx")]
    public void AWorkbookGivesTheValuesOfItsNumbersFormulasAndText(string name)
    {
        byte[] bytes = File.ReadAllBytes(Reading.File(name));
        double[] losses = [1200.5, 80.25, 33, 4.5, 1.125];
        DataFile Read(string column) =>
            Reading.Of(
                bytes,
                new()
                {
                    Sheet = "losses",
                    Column = column,
                    Status = "settled",
                }
            );
        Assert.Equal(losses, Read("loss").Values);
        Assert.Equal(losses, Read("2").Values);
        Assert.Equal(losses, Read("typed").Values);
        Assert.Equal(losses.Select(loss => 2 * loss), Read("doubled").Values);
        Assert.Equal([1200.5, 80.25, 4.5, 1.125], Read("ratio").Values);
        Assert.Equal<bool>([true, false, true, true, true], Read("loss").Observed!);
    }

    [Fact]
    public void CountsGiveTheExpandedData()
    {
        IEnumerable<double> expanded = Table
            .Read(Reading.File("counts.csv"))
            .SelectMany(row => Enumerable.Repeat(row.Number("degree"), int.Parse(row["count"], CultureInfo.InvariantCulture)));
        var counted = Reading.EstimateFile("counts.csv", "--column degree --count count --estimator hill pickands --k 25,71").Rows();
        Assert.Equal(Reading.EstimateText(Reading.Column(expanded), "--estimator hill pickands --k 25,71").Rows(), counted);
        Check.Close(0.1559, counted[0].Number("se"), 5e-5);

        // The file's top 25 rows stand for 71 values.
        Check.Close(0.1204, counted[1].Number("se"), 5e-5);
    }

    [Fact]
    public void TheLowerTailIsTheUpperTailOfTheNegatedValues()
    {
        Outcome outcome = Reading.EstimateFile("losses-negative.csv", "--lower-tail --estimator hill --k 50");
        Check.Close(0.5015, outcome.Says("from -20 to -1.0013", "from 1.0013 to 20").Rows()[0].Number("estimate"), 5e-5);
    }

    /// <summary>Each holds 9, 5.5 and 2.</summary>
    [Theory]
    [InlineData("  year flow\n1 1950  9.0\n2 1951  5.5\n3 1952  2.0\n", "--column flow")]
    [InlineData("   year flow\n17 1950  9.0\n4  1951  5.5\n52 1952  2.0\n", "--column 2")]
    [InlineData("      flow year\nAlma   9.0 1950\nBow    5.5 1951\nClyde  2.0 1952\n", "--column flow")]
    [InlineData("     [,1] [,2]\n[1,]    1  9.0\n[2,]    2  5.5\n[3,]    3  2.0\n", "--column 2")]
    [InlineData("# A tibble: 3 × 2\n   year  flow\n  <dbl> <dbl>\n1  1950   9  \n2  1951   5.5\n3  1952   2  \n", "--column flow")]
    [InlineData("#YY  MM  WVHT\n#yr  mo     m\n2020 01  9.00\n2020 02 99.00\n2020 03  5.50\n2020 04  2.00\n", "--column WVHT --missing 99")]
    [InlineData("#YY  MM  WVHT\n#yr  mo     m\n2020 01  9.00\n2020 03  5.50\n2020 04  2.00\n", "--column 3")]
    [InlineData("# x y\n9.0e+00 1\n5.5e+00 2\n2.0e+00 3\n", "--column x")]
    [InlineData("# x,y\n9,1\n5.5,2\n#7,5\n2,3\n", "--column x")]
    [InlineData("# a 5\" gauge\nx,y\n9,1\n5.5,2\n2,3\n", "--column x")]
    [InlineData("y\u00A0\u00A0x\n1\u00A0\u00A09\n2\u00A0\u00A05.5\n3\u00A0\u00A02\n", "--column x")]
    [InlineData("y,GRO\u0308SSE\n1,9\n2,5.5\n3,2\n", "--column größe")]
    [InlineData("zone,x,note\nUTC,9,first\nUTC,5.5,\nUTC,2,\n", "--column x")]
    [InlineData("   site flow \n17 a     9.0\n4  bb    5.5\n5  a      NA\n52 a     2.0\n", "--column 2")]
    [InlineData("\"x\" \"y\"\n\"7\" 9 1\n\"3\"  2\n\"1\" 5.5 3\n\"2\" 2 4\n", "--column x")]
    [InlineData("id,x\n#1,9\n#2,5.5\nb,2\n", "--column x")]
    [InlineData("   1  0.900000D+01\n   2  0.550000D+01\n   3  0.200000d+01\n", "--column 2")]
    [InlineData(
        "Year  Peak flow  Stage\n----  ---------  -----\n1950          9      1\n1951        5.5      1\n1952          2      1\n",
        "--column 2"
    )]
    [InlineData(
        "Peak flow, by year\nStation 1234, 56 m\n\nyear flow\n1950  9.0\n1951  5.5\n1952  2.0\n\nSource: none, 2020\n",
        "--column flow"
    )]
    [InlineData("Annual peak flow\nyear flow stage\n1950 9 1\n1951 5.5 1\n1952 2 1\n", "--column flow")]
    [InlineData("Station,1234\nHeight,56\n\nyear,flow\n1950,9\n1951,5.5\n1952,2\n", "--column 2")]
    [InlineData("1950  9,0  1,5\n1951  5,5  1,5\n1952  2,0  1,5\n", "--column 2")]
    [InlineData("a b x\n1  9\n2 7 5.5\n 8 2\n4 1 \n", "--column x --separator space")]
    [InlineData("name\t\tx\ty\nAl\t\t9\t1\nBartholomew\t5.5\t1\nCy\t\t2\t1\n", "--column x")]
    [InlineData("time,x\nUTC,1\n2020-01-01T00:00Z,9\n2020-01-02T00:00Z,5.5\n2020-01-03T00:00Z,2\n", "--column x")]
    [InlineData("country,2019,2020\nA,1,9\nB,1,5.5\nC,1,2\n", "--column 2020")]
    [InlineData(",0\n0,9\n1,5.5\n2,2\n", "--column 1")]
    [InlineData("| y | x |\n|---|---|\n| 1 | 9 |\n| 2 | 5.5 |\n| 3 | 2 |\n", "--column x")]
    [InlineData(" y | x\n---+-----\n 1 | 9\n 2 | 5.5\n 3 | 2\n(3 rows)\n", "--column x")]
    [InlineData("y,x\n1,9\n2,5.5\n3,2\n\nTable 2\nx,y,z\n1,2,3\n4,5,6\n7,8,9\n1,1,1\n", "--column x")]
    [InlineData("y,x\n1,7\n2,8\n\ny,x\n1,9\n2,5.5\n3,2\n", "--column x --skip 4")]
    [InlineData("y,x\n1,9\n2,5.5\n3,2\nTotal,16.5\n", "--column x --rows 3")]
    [InlineData("name,x\nMax,9\nAnn,5.5\nMin,2\n", "--column x")]
    [InlineData("y;x\n1;9\n2;-999,00\n3;5,5\n4;.\n5;2\n", "--column x --missing -999 .")]
    [InlineData("x\n-9\n-999\n-5.5\n-2\n", "--lower-tail --missing -999")]
    [InlineData("x,s\n9,1\n0,1\n5.5,0\n7,8\n2,1\n", "--column x --status s --missing 0 8")]
    public void ALayoutGivesItsValues(string text, string flags)
    {
        Outcome outcome = Reading.EstimateText(text, $"{flags} --estimator hill --k 1");
        outcome.Says("n = 3", "from 2 to 9");
        Check.Close(Math.Log(9 / 5.5), outcome.Rows()[0].Number("estimate"), 1e-14);
    }

    [Theory]
    [InlineData("a  x  y\n1  9  1\n2     1\n3  2  1\n", "--column x", ":3: this row has 2 cells")]
    [InlineData("1     1\n2  9  1\n3  2  1\n4  5  1\n", "--column 2", ":1: this row has 2 cells")]
    [InlineData("a  x  y\n1  9  1\n2  5  1\n3     1\n", "--column x", ":4: this row has 2 cells")]
    [InlineData("city  x  y\nRome  9  1\nNew York  5  1\nOslo  2  1\n", "--column y", ":3: this row has 4 cells")]
    [InlineData("time  x  y\n2020-01-01 12:00  9  1\n2020-01-02 12:00  5  1\n", "--column x", "give them by number")]
    [InlineData("New York  9  a\n1951      5  b\n1952      2  c\n", "--column 2", "could be a header, a title or the first row")]
    [InlineData("year      x\n1950      9\n1951      5\n1952      4\nNew York  2\n", "--column x", ":5: this row has 3 cells")]
    [InlineData("1950 9,5\n1951 5,5\n1952 2,5\n", "--column 2", "--separator space or comma")]
    [InlineData("1  9.0\n2 *****\n3  2.0\n", "--column 2", "too wide for its Fortran format")]
    [InlineData("[1] 9.0 5.5 2.0\n[4] 1.0 2.0 3.0\n", "--column 2", "a vector as R prints it")]
    [InlineData(
        "  x\n1 9\n2 5\n3 2\n [ reached 'max' / getOption(\"max.print\") -- omitted 7 rows ]\n",
        "--column x",
        "rows were left out"
    )]
    [InlineData("name,x\na,>100\nb,5\nc,2\n", "--column x", ":2: '>100' is a censored value")]
    [InlineData("day,x\n1,MM\n2,5\n3,2\n", "--column x", "--missing MM")]
    [InlineData("day,x\n1,9\n2,5\n3,MM\n", "--column x", "--missing MM")]
    [InlineData("x\n9\n5\n\nMM\n2\n", "--column x", "--missing MM")]
    [InlineData("y,x\n1,9\n2,5\ny,x\n3,2\n", "--column x", "--rows 2")]
    [InlineData("y,x\n1,9\n2,5\nTotal,14\n3,2\n4,1\n", "--column x", ":4: this row, marked 'Total'")]
    [InlineData("y,x\n1,9\n2,5\n3,2\n\nRecords,3\nSource: none\n", "--column x", "--rows 3")]
    [InlineData("year,1,2\n1950,9,1\n1951,5,1\n1952,2,1\n", "--column 2", "--skip 1")]
    [InlineData("x,c\n9,1\n5,1.5\n", "--column x --count c", ":3: the count 1.5 is not a whole number")]
    [InlineData("x,c\n9,1\n5,1e12\n", "--column x --count c", "over 100,000,000 values")]
    [InlineData("x\n9\n5\n", "--skip 7", "no data in it after the 7 lines of --skip")]
    public void WhatCouldBeMisreadIsRefused(string text, string flags, string cause) =>
        Reading.EstimateText(text, $"{flags} {Hill}").Refused(cause);

    [Theory]
    [InlineData("9,1\n,0\n5,1\n,0\n2,1\n", "every censored row was lost (2 rows)")]
    [InlineData("9,1\n,0\n5,1\n,0\n2,0\n", "2 of the 3 censored rows were lost")]
    [InlineData("9,1\n7,\n5,1\n6,\n2,1\n", "if an empty status means censored")]
    [InlineData("9,1\n,0\n5,0\n,1\n2,0\n1,1\n", null)]
    public void TheLossOfTheCensoredRowsIsWarnedOf(string rows, string? warning)
    {
        Outcome outcome = Reading.EstimateText("x,s\n" + rows, "--column x --status s --estimator hill-efg --k 2");
        _ = warning is null ? outcome.DoesNotSay("lost") : outcome.Says(warning);
    }

    [Fact]
    public void AFilePastTheLimitIsRefusedByItsSize()
    {
        // Its zeros would be refused as not text, if it were read.
        using (FileStream file = File.Create(Here["huge.csv"]))
        {
            file.SetLength(Limits.DataBytes + 1L);
        }

        Workspace.Tailsim("estimate", Here["huge.csv"], "--estimator", "hill").Refused("at most 1 GB");
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void MemoryFollowsTheUsedColumnsAndNotTheFile()
    {
        string padding = new('a', 2000);
        File.WriteAllLines(Here["wide.csv"], Enumerable.Range(1, 50_000).Select(i => $"{i},{padding}").Prepend("x,note"));
        var command = Workspace.Command("estimate", Here["wide.csv"], "--column", "x", "--estimator", "hill", "--k", "100");
        command.Environment["DOTNET_GCHeapHardLimit"] = "0x4000000";
        Workspace.Await(command).Says("n = 50,000");
    }
}
