using Tailsim.Data.Estimating;
using Tailsim.Estimators;
using Tailsim.Scenarios.Settings;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Studies.Estimating;

/// <summary>Return periods as they were written: in blocks for a fit to block maxima, and in years for the other estimators.</summary>
internal sealed record ReturnPeriods(string[] Given, double? RowsPerYear)
{
    public const string Flag = "--return-period";

    /// <summary>Whether the estimator takes a probability p that a return period can give.</summary>
    public static bool Suit(EstimatorDefinition estimator) => estimator.Target is Target.Quantile or Target.Shortfall;

    /// <summary>Each period T with its p: 1/T for one block, or 1/(T·N) for one of the N rows of a year. A formula needs n.</summary>
    public IEnumerable<(double Period, double P)> For(EstimatorDefinition estimator, MethodContext context, bool hasBlocks)
    {
        Place place = Place.OfArgument(Flag);
        bool isInBlocks = DataEvaluator.TakesMaxima(estimator);
        if (isInBlocks && !hasBlocks)
        {
            place.Fail($"{estimator.Name} counts it in blocks; add --m 1 if the values are maxima already, --m ROWS or --block COL");
        }

        if (!isInBlocks && RowsPerYear is null)
        {
            place.Fail($"{estimator.Name} counts it in years; add --per-year N, the number of rows in a year, or --m 1 for annual maxima");
        }

        double perUnit = isInBlocks ? 1 : RowsPerYear!.Value;
        foreach (double period in Given.Select(text => context.ReadNumber(new Scalar(place, text), "T")).OfType<double>().Distinct())
        {
            if (period * perUnit <= 1)
            {
                place.Fail($"T must be longer than one {(isInBlocks ? "block" : "row")}, not {Numbers.Short(period)}; give it as in 100");
            }

            yield return (period, 1 / (period * perUnit));
        }
    }
}
