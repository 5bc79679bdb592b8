using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Selections;
using Tailsim.Formulas;
using Tailsim.Simulation.Plans;
using Pair = (Tailsim.Analysis.Measures.SummaryRow Subject, Tailsim.Analysis.Measures.SummaryRow Counterpart);

namespace Tailsim.Analysis.Verdicts;

/// <summary>The comparison that decided a claim, as a sentence. It has no pairs if an older record does not say which they were.</summary>
internal sealed class ComparisonWording(Claim claim, SummaryTable summary, Comparison comparison)
{
    private const int MaxDigits = 7;

    private readonly ClaimPlaces places = new(claim, summary);

    private Pair[] Pairs => comparison.Pairs;

    /// <summary>Three significant digits, or as many as it takes to tell the two sides apart.</summary>
    private int Digits =>
        Enumerable
            .Range(3, MaxDigits - 3)
            .FirstOrDefault(digits => Numbers.Short(comparison.Measured, digits) != Numbers.Short(comparison.Target, digits), 4);

    public string Sentence(Verdict verdict)
    {
        string place = Pairs.Length == 0 ? "" : places.Of(Pairs);
        string opening = (claim.Comparisons.Count, place) switch
        {
            (1, "") => "",
            (1, _) => $"{place}, ",
            (_, "") => $"{Role(verdict)}: ",
            _ => $"{Role(verdict)} is {place}: ",
        };
        return Prose.Capitalised($"{opening}{Subject()} {Finding()}.") + WhyUnmeasured() + FixedPopulation();
    }

    private string Role(Verdict verdict) =>
        (claim.Quantifier, verdict) switch
        {
            (Quantifier.Most, _) => claim.Share == 0.5 ? "a typical one" : "the one that decides it",
            (Quantifier.Some, _) => "the most favourable",
            (_, Verdict.NotReproduced) => "the clearest failure",
            (_, Verdict.Reproduced) when comparison.Error == 0 => "one of them",
            _ => "the least favourable",
        };

    private string Subject()
    {
        string measure = summary.AsSubject(claim.Measure.Formula);
        return Pairs.Length > 0 && places.IsOfEstimates ? $"{measure} of {summary.InSentence(Pairs[0].Subject, ["estimator"])}" : measure;
    }

    private string Finding()
    {
        if (double.IsNaN(comparison.Measured) || double.IsNaN(comparison.Target))
        {
            return double.IsNaN(comparison.Measured) ? "could not be measured" : "has no value to be compared with";
        }

        string Figures(double value) => comparison.Error > 0 ? Prose.Estimate(value, Digits) : Prose.Number(value, Digits);
        string measured = Figures(comparison.Measured);
        string error = comparison.Error > 0 ? Prose.Number(comparison.Error, 2) : "";
        if (claim.Comparisons[0][0].Subject == claim.Comparisons[0][0].Counterpart)
        {
            string claimed = Prose.Number(comparison.Target, Digits);
            return $"is {measured}{(error == "" ? "" : $" (standard error {error})")}, {Claimed(claimed, isMet: measured == claimed)}";
        }

        string other = Pairs.Length == 0 ? "" : places.OtherSide(Pairs);
        string formula = claim.Other.Name == claim.Measure.Name ? "" : $", which is {summary.AsSubject(claim.Other.Formula)}";
        return $"is {measured}, against {Figures(comparison.Target)}{formula}{(other == "" ? "" : $" for {other}")}"
            + (error == "" ? "" : $" (standard error of the difference {error})")
            + Allowance();
    }

    private string Claimed(string target, bool isMet)
    {
        Formula other = claim.Other.Formula;
        bool isCalculated = other.Names.Count > 0 && !other.Names.Contains(other.Text);
        string value = isCalculated ? $"{RowWords.OfMeasure(other.Text)} = {target}" : target;
        return claim.Relation switch
        {
            Relation.Less => $"where the claim is that it lies below {value}",
            Relation.Greater => $"where the claim is that it lies above {value}",
            Relation.Different => $"against {value}{Allowance()}",
            _ when isMet => "as claimed",
            _ => $"where {value} is claimed{Allowance()}",
        };
    }

    private string Allowance()
    {
        if (claim.Within is null || Pairs.Length == 0)
        {
            return "";
        }

        string size = Prose.Number(claim.Within.At(summary, Pairs[0].Subject, comparison.Target), 3);
        return claim.Relation == Relation.Equal ? $"; they may differ by {size}" : $"; they must differ by over {size}";
    }

    private string FixedPopulation()
    {
        bool isFixed = Pairs.SelectMany(pair => new[] { pair.Subject, pair.Counterpart })
            .Any(row => row.Setting.Sampling.Survey is { RedrawsPopulation: false });
        return isFixed && comparison.Error > 0 ? " This is for one fixed population, and the error does not include its draw." : "";
    }

    private string WhyUnmeasured()
    {
        if (!comparison.IsUnmeasured)
        {
            return "";
        }

        return claim.Measure.Channels.HasFlag(Channels.Lower)
            ? " It has too few intervals to judge; an estimator with no formula for one needs the key bootstrap."
            : " It has too few defined values to judge.";
    }
}
