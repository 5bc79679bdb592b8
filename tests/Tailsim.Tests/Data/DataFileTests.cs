using System.Text;

namespace Tailsim.Tests;

/// <summary>Files as people save them give the result of a clean one, or a message that settles the doubt.</summary>
public class DataFileTests : WorkspaceTest
{
    private const string Clean = "größe,status\n1200.5,1\n80.25,0\n33,1\n4.5,1\n0.75,0\n";

    // Every value counts towards these: k runs up to n − 1.
    private static readonly string[] Flags = ["--estimator", "hill-efg", "--k", "1:4", "--format", "csv"];

    [Theory]
    [InlineData("größe;status\n1200,5;1\n80,25;0\n33;1\n4,5;1\n0,75;0\n")]
    [InlineData("größe;status\n1.200,5;1\n80,25;0\n33;1\n4,5;1\n0,75;0\n")]
    [InlineData("größe;status\n1200.5;1\n80.25;0\n33;1\n4.5;1\n0.75;0\n")]
    [InlineData("größe\tstatus\n1200.5\t1\n80.25\t0\n33\t1\n4.5\t1\n0.75\t0")]
    [InlineData("größe\tstatus\n1 200,5\t1\n80,25\t0\n33\t1\n4,5\t1\n0,75\t0")]
    [InlineData("sep=;\ngröße;status\n1200,5;1\n80,25;0\n33;1\n4,5;1\n0,75;0\n")]
    [InlineData("größe,status\r\n1200.5,1\r\n80.25,0\r\n33,1\r\n4.5,1\r\n0.75,0\r\n")]
    [InlineData("größe,status\r1200.5,1\r80.25,0\r33,1\r4.5,1\r0.75,0\r")]
    [InlineData("\"größe\",\"status\"\n\"1,200.5\",\"1\"\n\"80.25\",0\n33,1\n4.5,1\n7.5e-1,0\n")]
    [InlineData("größe,note,status\n1200.5,\"a, \"\"b\"\"\nc\",1\n80.25,,0\n33,NA,1\n4.5,d;e,1\n0.75,f,0\n")]
    [InlineData("\"\",\"größe\",\"status\"\n\"1\",1200.5,1\n\"2\",80.25,0\n\"3\",33,1\n\"4\",4.5,1\n\"5\",0.75,0\n")]
    [InlineData("\"größe\"\t\"status\"\n\"1\"\t1200.5\t1\n\"2\"\t80.25\t0\n\"3\"\t33\t1\n\"4\"\t4.5\t1\n\"5\"\t0.75\t0\n")]
    [InlineData("Claims, by größe; 2024\nExported 3 May\n\ngröße,status\n1200.5,1\n80.25,0\n33,1\n4.5,1\n0.75,0\n")]
    [InlineData("\n\ngröße,status,,\n,,,\n1200.5,1,,\n\n80.25,0\n33,1\n  \n4.5,1\n0.75,0\n,\n\n")]
    [InlineData(" GRÖßE , Status \n 1200.5 , 1\n80.25, 0 \n33 ,1\n4.5,1\n0.75,0\n")]
    [InlineData("größe,status\n1200.5,TRUE\n80.25,false\n33,True\n4.5,T\n0.75,F\n")]
    [InlineData("größe,status\n1200.5,1.0\nNA,1\n80.25,0.0\n7,\n33,1\n,0\n4.5,1\n0.75,0\n")]
    [InlineData("größe,status\n1200.5,2\n80.25,1\n33,2\n4.5,2\n0.75,1\n", "--event", "2")]
    [InlineData("größe,status\n1200.5,D\n80.25,A\n33,d\n4.5,D\n0.75,A\n", "--event", "D")]
    [InlineData("größe status\n1200.5 1\n80.25 0\n33 1\n4.5 1\n0.75 0\n", "--separator", "space")]
    [InlineData("\"größe\" \"status\"\n\"1\" 1200.5 1\n\"2\" 80.25 0\n\"3\" 33 1\n\"4\" 4.5 1\n\"5\" 0.75 0\n")]
    public void AFormGivesTheCleanResult(string text, params string[] flags) =>
        Assert.Equal(Expected(), Estimate(Encoding.UTF8.GetBytes(text), flags).Succeeded().Output);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    public void AnEncodingGivesTheCleanResult(string name, bool mark)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        Assert.Equal(Expected(), Estimate([.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]).Succeeded().Output);
    }

    [Fact]
    public void AStrayByteDoesNotSpoilTheRestOfAUtf8File() =>
        Assert.Equal(Expected(), Estimate([(byte)'a', 0xE9, (byte)'\n', .. Encoding.UTF8.GetBytes(Clean)]).Succeeded().Output);

    [Fact]
    public void StandardInputAndACensoredColumnGiveTheCleanResult() =>
        Assert.Equal(
            Expected(),
            Workspace
                .TailsimWithInput(
                    "c,x\n0,1200.5\n1,80.25\n0,33\n0,4.5\n1,0.75\n"u8.ToArray(),
                    ["estimate", "-", "--column", "x", "--censored", "c", .. Flags]
                )
                .Succeeded()
                .Output
        );

    [Theory]
    [InlineData("1200.5\n80.25\n33\n4.5\n0.75\n")]
    [InlineData("1200.5\n80.25\n33\n4.5\n0.75\n", "--column", "value")]
    [InlineData("1200,5\n80,25\n33\n4,5\n0,75\n")]
    [InlineData("value\n1200,5\n80,25\n33\n4,5\n0,75\n", "--column", "value")]
    [InlineData("1200,5\n80,25\n33,0\n4,5\n0,75\n", "--decimal", "comma")]
    [InlineData("1,1200.5\n2,80.25\n3,33\n4,4.5\n5,0.75\n", "--column", "2")]
    [InlineData("\"\",\"x\"\n1,1200.5\n2,80.25\n3,33\n4,4.5\n5,0.75\n", "--column", "1")]
    [InlineData("x\n1 1200.5\n2 80.25\n3 33\n4 4.5\n5 0.75\n", "--column", "x")]
    [InlineData("claim size\n1 200.5\n80.25\n33\n4.5\n0.75\n")]
    public void ASingleColumnNeedsNoHeader(string text, params string[] flags) =>
        Assert.Equal(
            Workspace.Tailsim(["estimate", Here.Write("clean.csv", Clean), "--column", "größe", .. Flags]).Succeeded().Output,
            Workspace.Tailsim(["estimate", Here.Write("data.csv", text), .. flags, .. Flags]).Succeeded().Output
        );

    [Theory]
    [InlineData("x,s\n1,1\nabc,1\n", "--column x", "data.csv:3: 'abc' is not a number")]
    [InlineData("x,s\r\n\"1\",\"a\r\nb\"\r\n\r\nnone,1\r\n", "--column x", "data.csv:5: 'none' is not a number")]
    [InlineData("x,s\n1,1\n2,1\nInf,1\n", "--column x", "data.csv:4: 'Inf' is infinite")]
    [InlineData("x,s\n1e999,1\n2,1\n", "--column x", "data.csv:2: '1e999' is infinite")]
    [InlineData("x,w\n1,1\n2,-1\n", "--column x --weight w", "data.csv:3: the weight -1 is below 0")]
    [InlineData("x,p\n1,1\n2,1.5\n", "--column x --inclusion p", "data.csv:3: the inclusion probability 1.5 is outside (0, 1]")]
    [InlineData("x,s\n1,1\n2,2\n", "--column x --status s", "--event")]
    [InlineData("x,s\n1,1\n2,0\n3,2\n", "--column x --status s", "data.csv:4: '2' is a third status")]
    [InlineData("x,s\n1,A\n2,D\n", "--column x --status s --event X", "no row has the status 'X'")]
    [InlineData("x;s\n1.234;1\n2.345;1\n", "--column x", "--decimal")]
    [InlineData("x;s\n1,5;1\n2.5;1\n", "--column x", "data.csv:3: '2.5' does not fit the file's decimal comma")]
    [InlineData("1,5\n2,25\n", "--column x", "--decimal comma, or with --separator comma")]
    [InlineData("x,s\n1.5,1\n2,5,1\n", "--column x", "data.csv:3: this row has 3 cells")]
    [InlineData("x,X \n1,1\n2,1\n", "--column=\tx", "columns 1 and 2")]
    [InlineData("loss,s\n1,1\n2,1\n", "--column los", "data.csv:1: no column is named 'los'; did you mean 'loss'?")]
    [InlineData("x,s\n1,1\n2,1\n", "--seed 1", "say with --column")]
    [InlineData("x,s\n1,5\" pipe\n2,a\n3,6\" pipe\n", "--column x", "data.csv:2: a quote opens here")]
    [InlineData("id,x\na,1\nb,2\nTotal,3\n", "--column x", "data.csv:4: this last row")]
    [InlineData("x\n2 145\n7 133\n", "--column x", "data.csv:2: in '2 145' the spaces could separate columns or thousands")]
    [InlineData("x\n", "--column x", "needs at least 2")]
    [InlineData(" \n", "--column x", "no data")]
    [InlineData("PK\u0003\u0004", "--column x", "workbook")]
    public void ABadOrAmbiguousFileIsRefusedWithItsLineAndAFix(string text, string flags, string message) =>
        Workspace
            .Tailsim(["estimate", Here.Write("data.csv", text), "--estimator", "hill", "--k", "1", .. flags.Split(' ')])
            .Refused("data.csv", message);

    private string Expected()
    {
        string output = Estimate(Encoding.UTF8.GetBytes(Clean)).Succeeded().Output;
        Check.Close(Math.Log(1200.5 * 80.25 * 33 * 4.5 / Math.Pow(0.75, 4)) / 3, Table.Parse(output)[3].Number("estimate"), 1e-14);
        return output;
    }

    private Outcome Estimate(byte[] bytes, params string[] flags) =>
        Workspace.Tailsim(["estimate", Here.Write("data.csv", bytes), "--column", "größe", "--status", "status", .. flags, .. Flags]);
}
