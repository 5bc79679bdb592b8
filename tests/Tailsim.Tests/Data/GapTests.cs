using Tailsim.Data;

namespace Tailsim.Tests;

/// <summary>The reader keeps each value's place in the series: the gaps between the values, and the block that each belongs to.</summary>
public class GapTests
{
    private static readonly DataOptions ByBlock = new() { Column = "x", Block = "b" };

    [Theory]
    [InlineData("t,x\n1,NA\n2,9\n3,\n4,-99\n5,5\n6,2\n7,NaN\n", "0:1 1:2 3:1")]
    [InlineData("x,site\n9,Alma\n,Bow\n5,Alma\n2,Bow\n", "1:1")]
    [InlineData("x\n9\n\n\n5\nNA\n\n2\n\n\n", "1:2 2:2")]
    [InlineData("x\n9\n\"\"\n5\n2\n", "1:1")]
    [InlineData("x\n\n9\n\n5\n\n2\n", "")]
    [InlineData("t,x\n1,9\n\n2,5\n# a comment\n3,2\n", "")]
    [InlineData("t,x\n1,9\nFebruary\n2,5\n3,2\nSource: none\n", "")]
    public void MissingRowsLeaveGapsAndOtherLinesDoNot(string text, string gaps)
    {
        DataFile data = Reading.Of(text, new() { Column = "x", Missing = ["-99"] });
        Assert.Equal([9, 5, 2], data.Values);
        Assert.Equal(gaps, string.Join(' ', data.Gaps.Select(gap => $"{gap.Before}:{gap.Count}")));
    }

    [Fact]
    public void TextBetweenRowsIsWarnedOfAndAFooterIsNot()
    {
        const string Flags = "--column x --estimator hill --k 1";
        Reading.EstimateText("t,x\n1,9\nFebruary\n2,5\n3,2\n", Flags).Says("line 3 is text, and rows follow it");
        Reading.EstimateText("t,x\n1,9\n2,5\n3,2\nEnd\n", Flags).Says("line 5: text and no value").DoesNotSay("warning");
    }

    [Theory]
    [InlineData("2020-01-01|2020-12-31|2021-01-01|2020-06-01", "2020 2021")]
    [InlineData("2020-01-01T00:00Z|2020-12-31 23:00|2021/1/1|2020", "2020 2021")]
    [InlineData("7|7.0|8|7", "7 8")]
    [InlineData("2020-01|2020-01|2020-02|2020-01", "2020-01 2020-02")]
    [InlineData("2020.1|2020.1|2020.10|2020.1", "2020.1 2020.10")]
    [InlineData("wet|wet|dry|wet", "wet dry")]
    public void RowsWithOneValueOrYearFormABlock(string cells, string names)
    {
        string text = "b,x\n" + string.Concat(cells.Split('|').Select(cell => $"{cell},1.5\n"));
        BlockColumn blocks = Reading.Of(text, ByBlock).Blocks!;
        Assert.Equal([0, 0, 1, 0], blocks.OfValue);
        Assert.Equal(names.Split(' '), blocks.Names);
    }

    [Fact]
    public void BlocksCountTheirMissingRowsAndFollowCounts()
    {
        const string Text = "b,x,c\n0,9,2\n0,0,1\n1,NA,1\n1,,1\nNA,7,1\n2,5,1\n2,4,0\n";
        DataFile data = Reading.Of(Text, ByBlock with { Count = "c", Missing = ["0"] });
        Assert.Equal([9, 9, 5], data.Values);
        Assert.Equal([0, 0, 2], data.Blocks!.OfValue);
        Assert.Equal([1, 2, 1], data.Blocks.MissingRows);
    }

    [Theory]
    [InlineData("sheets.xls")]
    [InlineData("sheets.xlsx")]
    public void AWorkbooksDatesCountAsTheirYear(string name)
    {
        DataFile data = Reading.Of(File.ReadAllBytes(Reading.File(name)), new() { Sheet = "Losses", Column = "loss", Block = "day" });
        Assert.Equal(["2020"], data.Blocks!.Names);
    }

    [Theory]
    [InlineData("31/12/2020", true)]
    [InlineData("10 Jan 1971", true)]
    [InlineData("20201231", true)]
    [InlineData("2020-12-31", false)]
    [InlineData("2020-12", false)]
    public void OtherDatesAreWarnedOf(string date, bool isWarnedOf)
    {
        List<string> warnings = [];
        Reading.Of($"b,x\n{date},9\n{date},5\n", ByBlock, warnings.Add);
        Assert.Equal(isWarnedOf, warnings.Exists(warning => warning.Contains("is a block of its own", StringComparison.Ordinal)));
    }
}
