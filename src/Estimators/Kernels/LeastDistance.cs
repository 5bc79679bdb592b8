namespace Tailsim.Estimators.Kernels;

/// <summary>Finds the k with the least distance, where a distance is dear but can be given up once it is over the best so far.</summary>
internal static class LeastDistance
{
    private const int FirstTries = 32;

    /// <summary>The distance at k, or any number over the limit if it is over; infinity for a k that is not to be taken.</summary>
    public delegate double Distance(int k, double limit);

    /// <summary>The least such k from least to most; null if no distance is finite.</summary>
    public static int? Find(int least, int most, Distance distanceAt)
    {
        int? chosen = null;
        double best = double.MaxValue;

        // Each pass is finer than the last, so the limit is already tight when the last one visits every k.
        for (int step = Math.Max(1, (most - least) / FirstTries); step > 0; step = step == 1 ? 0 : Math.Max(1, step / 8))
        {
            for (int k = most; k >= least; k -= step)
            {
                double distance = k == chosen ? best : distanceAt(k, best);
                if (distance < best || (distance == best && k < chosen))
                {
                    best = distance;
                    chosen = k;
                }
            }
        }

        return chosen;
    }
}
