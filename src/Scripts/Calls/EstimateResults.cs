using Tailsim.Estimators;
using Tailsim.Numerics;
using Tailsim.Scripts.Processes;

namespace Tailsim.Scripts.Calls;

/// <summary>Checks what an estimator's function returned, and puts it on a path.</summary>
internal static class EstimateResults
{
    private static readonly string[] Names = ["estimate", "se", "lower", "upper", "k", "threshold"];

    /// <summary>What is wrong with a result that should have this many values, and its fix; null if nothing is.</summary>
    public static (string Problem, string Fix)? Mistake(List<ScriptVector> result, int count, bool takesWholeGrid)
    {
        if (result[0].Name.Length > 0 && !result.Exists(column => column.Name == Names[0]))
        {
            return ($"returned {Listed(result)} and no estimate", "return a number, or name one of them 'estimate'");
        }

        foreach (ScriptVector column in result)
        {
            if (column.Name.Length == 0 ? result.Count > 1 : !Names.Contains(column.Name))
            {
                return ($"returned '{column.Name}', which tailsim does not know", Suggestion.For(column.Name, Names));
            }

            if (!column.IsNumeric || (column.Length != count && !IsNone(column.Numbers.Span)))
            {
                string wanted = takesWholeGrid ? $"a number for each of the grid's {Numbers.Count(count, "value")}" : "one number";
                string what = column.Name.Length == 0 ? column.Shape : $"{column.Shape} as {column.Name}";
                string otherwise = ", or name the parts (estimate, se, …); to return a whole path, declare the argument grid";
                bool mayBeParts = !takesWholeGrid && column.Name.Length == 0;
                return ($"returned {what}", $"return {wanted}{(mayBeParts ? otherwise : "")}");
            }
        }

        return null;
    }

    /// <summary>A warning about an invalid interval; null if there is none. Rounding may cause one, so it does not stop a run.</summary>
    public static string? Contradiction(List<ScriptVector> result)
    {
        foreach (double error in Find(result, "se"))
        {
            if (error < 0)
            {
                return "it returned a negative se, which gives no interval";
            }
        }

        ReadOnlySpan<double> lower = Find(result, "lower");
        ReadOnlySpan<double> upper = Find(result, "upper");
        for (int i = 0; i < lower.Length; i++)
        {
            if (lower[i] > At(upper, i))
            {
                return "it returned lower above upper, which gives no interval";
            }
        }

        return lower.IsEmpty == upper.IsEmpty || IsNone(lower) || IsNone(upper)
            ? null
            : "it returned only one of lower and upper; for an interval with one end, give the other as infinite";
    }

    /// <summary>Puts a valid result's values at first, first + step and so on, where the path is still undefined.</summary>
    public static void Put(List<ScriptVector> result, EstimatePath path, int first, int step, int count)
    {
        ReadOnlySpan<double> estimates = result[0].Name.Length == 0 ? result[0].Numbers.Span : Find(result, "estimate");
        ReadOnlySpan<double> errors = Find(result, "se");

        // A finite mean is a quick proof that no estimate is missing.
        if (step == 1 && errors.IsEmpty && double.IsFinite(Moments.Mean(estimates)))
        {
            estimates.CopyTo(path.Estimates[first..]);
        }
        else
        {
            PutEach(estimates, errors, path, first, step, count);
        }

        if (result.Count > (errors.IsEmpty ? 1 : 2))
        {
            PutDetails(result, path, first, step, count);
        }
    }

    private static void PutEach(
        ReadOnlySpan<double> estimates,
        ReadOnlySpan<double> errors,
        EstimatePath path,
        int first,
        int step,
        int count
    )
    {
        for (int i = 0; i < count; i++)
        {
            double estimate = At(estimates, i);
            if (double.IsNaN(estimate))
            {
                path.SetUndefined(first + step * i, Cause.ScriptGaveNone);
            }
            else
            {
                path.Set(first + step * i, estimate, At(errors, i) < 0 ? double.NaN : At(errors, i));
            }
        }
    }

    private static void PutDetails(List<ScriptVector> result, EstimatePath path, int first, int step, int count)
    {
        ReadOnlySpan<double> lower = Find(result, "lower");
        ReadOnlySpan<double> upper = Find(result, "upper");
        ReadOnlySpan<double> ks = Find(result, "k");
        ReadOnlySpan<double> thresholds = Find(result, "threshold");
        for (int i = 0; i < count; i++)
        {
            path.Details(first + step * i) = new EstimateDetails
            {
                Lower = At(lower, i),
                Upper = At(upper, i),
                K = At(ks, i),
                Threshold = At(thresholds, i),
            };
        }
    }

    /// <summary>A single NA stands for as many as are needed.</summary>
    private static bool IsNone(ReadOnlySpan<double> values) => values is [double.NaN];

    // R's NA is a NaN with bits of its own, which would be read as a cause.
    private static double At(ReadOnlySpan<double> values, int i) => i < values.Length && !double.IsNaN(values[i]) ? values[i] : double.NaN;

    private static ReadOnlySpan<double> Find(List<ScriptVector> result, string name) =>
        result.Find(column => column.Name == name).Numbers.Span;

    private static string Listed(List<ScriptVector> result) => string.Join(", ", result.Take(6).Select(column => $"'{column.Name}'"));
}
