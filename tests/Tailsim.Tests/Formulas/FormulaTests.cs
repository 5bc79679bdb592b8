namespace Tailsim.Tests;

public class FormulaTests
{
    [Theory]
    [InlineData("min(x, 2, 7) + max(-x, -4)", -1)]
    [InlineData("ceil(x / 2) - floor(x / 2)", 1)]
    [InlineData("(x > 2) + 2 * (x >= 3) + 4 * (x < 3) + 8 * (x + 1 <= 4)", 11)]
    [InlineData("1e20 * log1p(1e-20 * x) + 1e20 * expm1(1e-20)", 4)]
    [InlineData("(x - 5)^2", 4)]
    public void FunctionsAndComparisonsHaveTheirValuesHoweverTheyAreEvaluated(string text, double value)
    {
        Check.Close(value, Formula.Of(text).Evaluate(_ => 3), 1e-15);
        Check.Close(value, Formula.Of(text).OfOne("x", _ => double.NaN)(3), 1e-15);
    }

    [Fact]
    public void AComparisonWithAMissingValueIsMissing() => Assert.True(double.IsNaN(Formula.Of("x > 0").Evaluate(_ => double.NaN)));

    /// <summary>Each is its slope times p, up to a term in p².</summary>
    [Theory]
    [InlineData("-log(1 - p)", 1)]
    [InlineData("log(b * p + 1)", 3)]
    [InlineData("1 - exp(-p)", 1)]
    [InlineData("exp(b * p) - 1", 3)]
    [InlineData("1 - (1 - p)^b", 3)]
    [InlineData("(1 + p)^-b - 1", -3)]
    [InlineData("1 - 1/(1 + p)", 1)]
    [InlineData("1 - (1 - p)", 1)]
    public void ASumWithOneKeepsItsDigitsInTheTailAndItsValueElsewhere(string text, double slope)
    {
        Formula formula = Formula.Of(text);
        Func<double, double> ofP = formula.OfOne("p", _ => 3);
        Check.Close(slope, ofP(1e-100) / 1e-100, 1e-14);
        Assert.All([0.1, 0.4, 0.9], p => Check.Close(formula.Evaluate(name => name == "p" ? p : 3), ofP(p), 1e-14));
    }

    [Theory]
    [InlineData("x ** 2", "with ^")]
    [InlineData("log(0,5)", "decimals with a point")]
    [InlineData("min(1)", "two values")]
    [InlineData("min(1", "put quotes around a formula that has a comma")]
    [InlineData("(1 + 2", "closing bracket")]
    [InlineData("cel(2)", "did you mean 'ceil'?")]
    [InlineData("2 n", "an operator")]
    public void AMistakeComesWithAFix(string text, string advice) =>
        Assert.Contains(advice, Assert.Throws<FormatException>(() => Formula.Of(text)).Message, StringComparison.Ordinal);
}
