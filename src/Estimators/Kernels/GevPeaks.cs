using System.Runtime.InteropServices;
using Tailsim.Numerics;
using Point = Tailsim.Estimators.Kernels.GevProfile.Point;

namespace Tailsim.Estimators.Kernels;

/// <summary>Finds the local maxima of a <see cref="GevProfile"/> by a scan of its slope, with finer steps where it nears 0.</summary>
internal sealed class GevPeaks
{
    // Each value's part in the slope is a logistic function of s, whose rise takes about four such steps.
    private const double Step = 1;

    private const double FinestStep = 1e-3;
    private const double Tolerance = 1e-9;

    // Beyond this, 1 + t nears the largest double; below the other, t rounds to −1.
    private const double MaxPosition = 600;
    private const double MinPosition = -30;

    private readonly List<Point> peaks = [];
    private readonly Func<double, double> slope;

    public GevPeaks() => slope = s => Profile.At(s).Slope;

    /// <summary>The profile of the last values.</summary>
    public GevProfile Profile { get; } = new();

    /// <summary>For ascending values from 0 to 1, with their mean. The result is overwritten by the next call.</summary>
    public ReadOnlySpan<Point> Find(ReadOnlySpan<double> y, double mean)
    {
        Profile.Load(y);
        peaks.Clear();
        double b = y.Length;
        int lowest = y.IndexOfAnyExcept(0.0);

        // A maximum that beats the boundary fit puts the endpoint about σ/b² or more above the largest value.
        double start = Math.Max(MinPosition, Math.Log((1 - mean) / (b * b)) - Step);

        // From here on, all values but the lowest are far from the fit's lower end, and a fall leads to no further maximum.
        double settled = 3 - Math.Log(y[lowest]);

        // Over this γ, the likelihood rises for ever.
        double unbounded = b / lowest - 1;

        Point here = Profile.At(start);
        Point before = here;
        while (here.Position < MaxPosition && (here.Position < settled || (here.Slope > 0 && before.Gamma < unbounded)))
        {
            Point next = Profile.At(here.Position + Step);
            SolveIfTurning(here, next);
            Refine(before, here, next);
            before = here;
            here = next;
        }

        return CollectionsMarshal.AsSpan(peaks);
    }

    /// <summary>For the values of the last <see cref="Find"/>.</summary>
    public double GumbelLogLikelihood() => Profile.At(0).LogLikelihood;

    private void SolveIfTurning(Point left, Point right)
    {
        if (left.Slope > 0 && right.Slope <= 0)
        {
            peaks.Add(Profile.At(Root.Between(slope, left.Position, left.Slope, right.Position, right.Slope, Tolerance)));
        }
    }

    /// <summary>Halves the steps where a slope of one sign dips so near 0 that it may have crossed twice.</summary>
    private void Refine(Point left, Point middle, Point right)
    {
        double sign = middle.Slope > 0 ? 1 : -1;
        double gap = sign * middle.Slope;
        double leftRise = sign * left.Slope - gap;
        double rightRise = sign * right.Slope - gap;
        if (leftRise <= 0 || rightRise < 0 || gap > (leftRise + rightRise) / 2 || right.Position - middle.Position < FinestStep)
        {
            return;
        }

        Point first = Profile.At((left.Position + middle.Position) / 2);
        Point second = Profile.At((middle.Position + right.Position) / 2);
        SolveIfTurning(left, first);
        SolveIfTurning(first, middle);
        SolveIfTurning(middle, second);
        SolveIfTurning(second, right);
        Refine(left, first, middle);
        Refine(first, middle, second);
        Refine(middle, second, right);
    }
}
