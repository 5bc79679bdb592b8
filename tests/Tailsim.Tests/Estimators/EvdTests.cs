using System.Diagnostics;
using Tailsim.Scripts.Sources;

namespace Tailsim.Tests;

/// <summary>evd reads its bounds off a profile on a mesh, so they are good to about three digits.</summary>
[Trait("Category", "Slow")]
public class EvdTests : WorkspaceTest
{
    private const string Start = """
        library(evd)
        tight <- list(reltol = 1e-14, maxit = 2000)
        show <- function(...) cat(sprintf("%.17g", c(...)), "")
        bounds <- function(fit, name) {
          capture.output(found <- profile(fit, which = name, conf = 0.98, mesh = fit$std.err[name] / 40))
          confint(found, name)
        }

        """;

    [EvdFact]
    public void PortPiriesHundredYearLevelIsTheTextbookOne()
    {
        RankedSample sample = RankedSample.Rank(InR([], "show(portpirie)"), keepsDrawnOrder: true);
        Assert.Equal([4.69, 4.49, 5.26], WithBounds("quantile-gev-ml p=0.01", sample, 1).Select(value => Math.Round(value, 2)));
    }

    [EvdFact]
    public void GevFitsAndProfilesAreThoseOfFgev()
    {
        double[] x = [.. Build.Series(0, 600).Select(value => 5 * Math.Pow(value, 0.15))];
        double[] expected = InR(x, """
            maxima <- apply(matrix(x, nrow = 10), 2, max)
            fit <- fgev(maxima, control = tight)
            for (name in c("loc", "scale", "shape")) show(fit$estimate[name], bounds(fit, name))
            fit <- fgev(maxima, prob = 1 - 0.998^10, control = tight)
            show(fit$estimate["quantile"], bounds(fit, "quantile"))
            """);
        RankedSample sample = RankedSample.Rank(x, keepsDrawnOrder: true);
        string[] estimators = ["location-gev-ml", "scale-gev-ml", "gev-ml", "quantile-gev-ml p=0.002"];
        Agree(expected, estimators.SelectMany(estimator => WithBounds(estimator, sample, 10)), 2e-3);
    }

    [EvdFact]
    public void TailFitsAndProfilesAreThoseOfFpot()
    {
        double[] x = Build.Values("gp shape=0.15", 1000);
        double[] expected = InR(x, """
            u <- sort(x, decreasing = TRUE)[151]
            fit <- fpot(x, u, control = tight)
            for (name in c("scale", "shape")) show(fit$estimate[name], bounds(fit, name))
            fit <- fpot(x, u, npp = 1, mper = 1000, control = tight)
            show(fit$estimate["rlevel"], bounds(fit, "rlevel"))
            """);
        string[] estimators = ["scale-gp-ml", "gp-ml", "quantile-gp-ml p=0.001"];
        Agree(expected, estimators.SelectMany(estimator => WithBounds(estimator, RankedSample.Rank(x), 150)), 2e-3);
    }

    [EvdFact]
    public void ClustersAndTheExtremalIndexAreThoseOfEvd()
    {
        double[] x = Build.Series(0.5, 2000);
        double[] expected = InR(x, "show(exi(x, 12, r = 0), exi(x, 12, r = 1), exi(x, 12, r = 5), clusters(x, 12, r = 5, cmax = TRUE))");
        RankedSample sample = RankedSample.Rank(x, keepsDrawnOrder: true);
        string[] estimators = ["extremal-index-intervals", "extremal-index-runs", "extremal-index-runs run=5"];
        IEnumerable<double> indices = estimators.Select(estimator => Build.Apply(Build.MethodAt(estimator, 12), sample).Estimates[0]);
        Agree(expected, indices.Concat(RunClusters.Peaks(x, 12, run: 5).Select(row => x[row])), 1e-12);
    }

    private static double[] WithBounds(string estimator, RankedSample sample, int index)
    {
        var outcome = Build.Profile(estimator, sample, index);
        return [outcome.Estimates[0], outcome.Lower[0], outcome.Upper[0]];
    }

    private static void Agree(double[] expected, IEnumerable<double> actual, double tolerance)
    {
        Assert.Equal(expected.Length, actual.Count());
        Assert.All(expected.Zip(actual), pair => Check.Close(pair.First, pair.Second, tolerance));
    }

    /// <summary>The numbers that the code shows, given x.</summary>
    private double[] InR(double[] x, string code)
    {
        string script = Here.Write("evd.R", $"{Start}x <- c({string.Join(",\n", x.Select(Numbers.Exact))})\n{code}\n");
        string output = Workspace.Await(new ProcessStartInfo(Language.R.Locate(), [script])).Succeeded().Output;
        return [.. output.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(text => Numbers.FromExact(text))];
    }
}
