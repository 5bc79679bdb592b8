namespace Tailsim.Tests;

/// <summary>Cells as spreadsheets write them: amounts of money, errors, totals, and stray cells far from the table.</summary>
public class CellTests
{
    private const string Hill = "--estimator hill --k 1";

    [Theory]
    [InlineData("id,x\n1,\"$1,025.09\"\n2,$300\n3,-$2.50\n")]
    [InlineData("id,x\n1,\" $1,025.09 \"\n2,300\n3,($2.50)\n")]
    [InlineData("id,x\n1,\"US$ 1,025.09\"\n2,US$ 300.00\n3,US$ (2.50)\n")]
    [InlineData("id\tx\n1\t£1,025.09\n2\t£300\n3\t£-2.5\n")]
    [InlineData("id;x\n1;1.025,09 €\n2;300\u00A0€\n3;-2,50 €\n")]
    [InlineData("id;x\n1;R$ 1.025,09\n2;R$ 300,00\n3;-R$ 2,50\n")]
    [InlineData("id x\n1 $1,025.09\n2 $300\n3 -$2.50\n")]
    [InlineData("x\n$1,025.09\n$300\n-$2.50\n")]
    [InlineData("x\n$ 1,025.09\n$ 300\nNA\n$ -2.50\n")]
    [InlineData("1 025,09 €\n300,00 €\n-2,50 €\n")]
    [InlineData("id,x\n,$000\n1,\"1,025.09\"\n2,300\n3,-2.5\n")]
    public void MoneyIsRead(string text) => Assert.Equal([1025.09, 300, -2.5], Reading.Of(text, new() { Column = "x" }).Values);

    [Theory]
    [InlineData("id,x\n1,\"$1,025\"\n2,\"$12,500\"\n")]
    [InlineData("x\n$1,025\n$12,500\n")]
    [InlineData("id;x\n1;1.025 €\n2;12.500,00 €\n")]
    public void WholeAmountsHaveThousands(string text) => Assert.Equal([1025, 12500], Reading.Of(text, new() { Column = "x" }).Values);

    [Theory]
    [InlineData("id,x\n1,$9\n2,€5\n3,$2\n", ":3: '€5' is in €, and line 2 is in $")]
    [InlineData("id,x\n1,$9\n2,$5k\n3,$2\n", ":3: '$5k' is not a number")]
    [InlineData("id,x\n1,9\n2,(5)\n3,2\n", ":3: '(5)' is not a number")]
    [InlineData("id,x\n1,$9\n2,>$5\n3,$2\n", "is a censored value")]
    [InlineData("id,x\n1,9\n2,#####\n3,2\n", ":3: '#####' is not a number")]
    public void WhatIsNotOneAmountIsRefused(string text, string cause) => Reading.EstimateText(text, $"--column x {Hill}").Refused(cause);

    [Fact]
    public void AnAmountBeforeAStatusIsNotTakenForOneNumber()
    {
        Reading.EstimateText("€9,1\n€5,0\n", $"--column 1 {Hill}").Refused("--decimal comma, or with --separator comma");
        Assert.Equal([9, 5], Reading.Of("x,s\n€9,1\n€5,0\n", new() { Column = "1" }).Values);
    }

    [Theory]
    [InlineData("NaN")]
    [InlineData("nan")]
    [InlineData("-nan")]
    [InlineData("#N/A")]
    [InlineData("#DIV/0!")]
    [InlineData("#VALUE!")]
    [InlineData("#NAME?")]
    [InlineData("#WERT!")]
    [InlineData("#NV")]
    [InlineData("#¡DIV/0!")]
    [InlineData("Err:502")]
    public void ErrorsAreMissingInEveryPosition(string error)
    {
        string[] cells = [error, "9", error, "5.5", "2", error];
        string[] tables =
        [
            string.Join('\n', cells),
            "x\n" + string.Join('\n', cells),
            "x,id\n" + string.Concat(cells.Select(cell => $"{cell},a\n")),
            "x id\n" + string.Concat(cells.Select(cell => $"{cell} 7\n")),
        ];
        foreach (string table in tables)
        {
            DataFile data = Reading.Of(table, new() { Column = "1" });
            Assert.Equal([9, 5.5, 2], data.Values);
            Assert.Equal([new Gap(0, 1), new Gap(1, 1), new Gap(3, 1)], data.Gaps);
        }
    }

    [Fact]
    public void ErrorsInAWorkbooksOnlyColumnAreCounted() =>
        Reading.EstimateFile("errors-in-one-column.xlsx", Hill).Says("200 rows read, 146 used", "dropped 54 rows", "('amount')");

    [Theory]
    [InlineData("strict.xlsx", "n = 200, from 10.0375 to 217.9041")]
    [InlineData("corner-blank.xlsx", "n = 200, from 1.00039 to 11.9713")]
    public void UnusualWorkbooksAreRead(string name, string said) => Reading.EstimateFile(name, Hill).Says(said);

    [Theory]
    [Trait("Category", "Slow")]
    [InlineData("<t>end</t>")]
    [InlineData("<t> </t>")]
    public void TextInTheLastCellOfASheetIsSkipped(string text)
    {
        string corner = $"<row r=\"1048576\"><c r=\"XFD1048576\" t=\"inlineStr\"><is>{text}</is></c></row>";
        Assert.Equal([9, 5.5, 2], Reading.Of(Reading.Workbook(SheetOf("") + corner), new() { Column = "x" }).Values);
    }

    [Fact]
    public void FormattedCellsWithoutValuesAreIgnored()
    {
        string rows = SheetOf("<c r=\"XFD1\" s=\"0\"/>") + "<row r=\"1048576\"><c r=\"XFD1048576\" s=\"0\"/></row>";
        Assert.Equal([9, 5.5, 2], Reading.Of(Reading.Workbook(rows), new()).Values);
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void ASheetOfBillionsOfEmptyCellsIsRefused()
    {
        string wide = SheetOf("<c r=\"XFD1\" t=\"inlineStr\"><is><t>y</t></is></c>");
        string rows = wide + "<row r=\"1048576\"><c r=\"A1048576\"><v>1</v></c></row>";
        var refusal = Assert.Throws<InputException>(() => Reading.Of(Reading.Workbook(rows), new() { Column = "x" }));
        Assert.Contains("16,384 columns wide", refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Total,360,5", "--status s")]
    [InlineData("Total,360,5", "--censored s")]
    [InlineData("Total,360,5", "--status s --event 0")]
    [InlineData("Total,360,5", "--inclusion s --missing 0")]
    [InlineData("Total,360,", "--status s")]
    [InlineData("Mean,45,0.625", "--status s")]
    [InlineData("Mean,45,0.625", "--count s")]
    [InlineData(",360,Total", "--status s")]
    [InlineData(",360,5", "--status s")]
    [InlineData("All claims,360,5\ni,7,1", "--status s")]
    [InlineData("Subtotal,360,5\ni,7,1", "--status s")]
    public void ATotalIsCalledATotalWhateverItsOtherCells(string row, string flags)
    {
        string text = "id,x,s\na,10,1\nb,20,0\nc,30,1\nd,40,1\ne,50,0\nf,60,1\ng,70,0\nh,80,1\n" + row;
        Outcome outcome = Reading.EstimateText(text, $"--column x {flags} {Hill}");
        outcome.Refused(":10: ", "--rows 8");
        Assert.Matches("looks like a (summary|total)", outcome.Error);
    }

    private static string SheetOf(string besideHeader) =>
        $"<row r=\"1\"><c r=\"A1\" t=\"inlineStr\"><is><t>x</t></is></c>{besideHeader}</row>"
        + "<row r=\"2\"><c r=\"A2\"><v>9</v></c></row><row r=\"3\"><c r=\"A3\"><v>5.5</v></c></row>"
        + "<row r=\"4\"><c r=\"A4\"><v>2</v></c></row>";
}
