using Tailsim.Data;

namespace Tailsim.Tests;

/// <summary>A line above the data is never read as a value: the reader finds the start, or stops and names the flag to use.</summary>
public class HeaderTests
{
    private const string Hill = "--estimator hill --k 1";
    private const string Stations = "S1,9.0,1.5,7.5\nS2,5.5,3.5,2.5\nS3,2.0,8.5,4.5\n";

    [Fact]
    public void YearsAsNamesStopTheReaderUntilAFlagSettlesIt()
    {
        const string Flags = "--estimator hill --k 10 --column";
        double Estimate(string flags) => Reading.EstimateFile("years-as-header.csv", $"{Flags} {flags}").Rows()[0].Number("estimate");
        Reading.EstimateFile("years-as-header.csv", $"{Flags} 2").Refused(":1: 'station,2021,2022,2023'", "--header yes or no");
        Check.Close(0.3181, Estimate("2 --header yes"), 5e-5);
        Check.Close(0.3181, Estimate("2021"), 5e-5);
        Check.Close(0.7252, Estimate("2 --header no"), 5e-5);
    }

    [Theory]
    [InlineData("station,2021,2022,2023\n" + Stations, "2")]
    [InlineData("Station,2023,2020,2010\n" + Stations, "2")]
    [InlineData(",2021,2022,2023\n" + Stations, "1")]
    [InlineData("station,10,50,100\n" + Stations, "2")]
    [InlineData("station,0.5,0.9,0.99\n" + "S1,9.0,1.5,7.5\nS2,5.5,1.5,2.5\nS3,2.0,8.5,4.5\n", "2")]
    [InlineData("station,2021,2022,mean\n" + Stations, "2")]
    [InlineData("Rainfall\n\nstation,2021,2022,2023\n" + Stations, "2")]
    [InlineData("Rainfall,,,\nstation,2021,2022,2023\n" + Stations, "2")]
    [InlineData("site,rain,rain,rain\n,2021,2022,2023\n" + Stations, "1")]
    [InlineData("Town;2021\nAlma;9,0\nBow;5,5\nClyde;2,0\n", "2")]
    [InlineData("station 2021 2022\nS1 9 1\nS2 5.5 3\nS3 2 8\n", "2")]
    [InlineData("   2021 2022\nS1  9.0    1\nS2  5.5    3\nS3  2.0    8\n", "1")]
    [InlineData("2021,2022\n9,1\n5.5,3\n2,8\n", "1")]
    [InlineData("2021\n9\n5.5\n2\n", "1")]
    [InlineData("1,2,3\n9,1,4\n5.5,3,4\n2,8,4\n", "1")]
    [InlineData("year,1961,1991\n1950,9,1\n1951,5.5,1\n1952,2,1\n", "2")]
    public void NumbersAsNamesAreNeverReadAsValues(string text, string column)
    {
        Reading.EstimateText(text, $"--column {column} {Hill}").Refused("--header yes");
        Assert.Equal([9, 5.5, 2], Reading.Of(text, new() { Column = column, HasHeader = true }).Values);
    }

    [Fact]
    public void YearsAsNamesInAWorkbookStopTheReader()
    {
        static string Row(string label, double first, double second) =>
            $"<row><c t=\"inlineStr\"><is><t>{label}</t></is></c><c><v>{Numbers.Exact(first)}</v></c><c><v>{second}</v></c></row>";
        byte[] book = Reading.Workbook(Row("Town", 2021, 2022) + Row("Alma", 9, 1) + Row("Bow", 5.5, 3) + Row("Clyde", 2, 8));
        var options = new DataOptions { Column = "2" };
        Assert.Contains("--header", Assert.Throws<InputException>(() => Reading.Of(book, options)).Message, StringComparison.Ordinal);
        Assert.Equal([9, 5.5, 2], Reading.Of(book, options with { HasHeader = true }).Values);
    }

    [Theory]
    [InlineData("1950;2000\n1951;350\n1952;120\n", "2", 2000)]
    [InlineData("2000\n350\n12000\n", "1", 2000)]
    [InlineData("x\n2000\n3.5\n1.2\n", "1", 2000)]
    [InlineData("from,to,x\n1990,1991,9\n1991,1992,5\n1992,1993,2\n", "3", 9)]
    [InlineData("Alma,1,2\nBow,5,3\nClyde,7,8\n", "2", 1)]
    public void ARowThatOnlyResemblesNamesIsRead(string text, string column, double first) =>
        Assert.Equal(first, Reading.Of(text, new() { Column = column }).Values[0]);

    [Theory]
    [InlineData("x,y\n9,1\n5.5,1\n2,1\n", true)]
    [InlineData("Title\n\nx,y\nm,m\n9,1\n5.5,1\n2,1\n", true)]
    [InlineData("7,3\n9,1\n5.5,1\n2,1\n", true)]
    [InlineData("Title,\n7,3\n9,1\n5.5,1\n2,1\n", true)]
    [InlineData("Peaks\n9\n5.5\n2\n", false)]
    public void TheFlagIsObeyedWhereThereIsNoDoubt(string text, bool hasHeader) =>
        Assert.Equal([9, 5.5, 2], Reading.Of(text, new() { Column = "1", HasHeader = hasHeader }).Values);

    [Fact]
    public void ARepeatedHeaderOfYearsIsNotARow()
    {
        const string Table = "station,2021,2022,2023\n" + Stations;
        Reading.EstimateText(Table + Table, $"--column 2021 {Hill}").Refused(":5: ", "--rows 3");
        Reading.EstimateText($"{Table}\n{Table}", $"--column 2021 {Hill}").Says("n = 3", ":6: a second table");
    }

    [Fact]
    public void ACommentThatHasTheNameIsNotTheHeader() =>
        Assert.Equal([9.5, 0.25], Reading.Of("# made up, flow\nflow\n9,5\n0,25\n", new() { Column = "flow", Decimal = ',' }).Values);

    [Fact]
    public void AFirstValueInOtherDigitsIsNotTheHeader() => Reading.EstimateText("x\n４４\n9\n5\n", Hill).Refused(":2: ");

    [Fact]
    public void TheFlagTakesYesOrNo() => Reading.EstimateText("9\n5\n", $"{Hill} --header 1").Refused("--header must be yes or no");

    [Fact]
    public void AListOfYearsAboveTheTableGetsTheSkipThatWorks()
    {
        const string Flags = "--column 2 --estimator hill --k 10";
        Reading.EstimateFile("rejected-years.AM", Flags).Refused("add --skip 11");
        Outcome outcome = Reading.EstimateFile("rejected-years.AM", $"{Flags} --skip 11");
        Check.Close(0.3205, outcome.DoesNotSay("warning").Rows()[0].Number("estimate"), 5e-5);
    }

    [Theory]
    [InlineData("[Rejected]\n1975,1975\n[END]\n[Values]\n", ',', 4)]
    [InlineData("[Rejected]\n1975;1975\n1980;1981\n1990;1991\n1993;1993\n[END]\n[Values]\n", ';', 7)]
    [InlineData("Gaps\n1975,1975\nValues\nday,flow,stage\n", ',', 3)]
    public void OtherRowsAboveTheTableAreNeverReadAsValues(string above, char separator, int skip)
    {
        string text = above + string.Concat(Enumerable.Range(1, 8).Select(i => $"{i} Jan 197{i}{separator} {i}{separator} 7\n"));
        Reading.EstimateText(text, $"--column 2 {Hill}").Refused($"add --skip {skip}");
        Reading.EstimateText(text, $"--column 2 {Hill} --skip {skip}").Says("n = 8, from 1 to 8");
    }

    [Fact]
    public void AColumnOfTextIsNotCalledAMissingCode()
    {
        Outcome outcome = Reading.EstimateText("day month x\n1 Jan 9\n2 Jan 5\n3 Jan 2\n", $"--column 2 {Hill}");
        outcome.Refused("nor is anything else in column 2 ('month')", "--separator");
        Assert.DoesNotContain("--missing", outcome.Error, StringComparison.Ordinal);
    }
}
