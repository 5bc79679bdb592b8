namespace Tailsim.Estimators.Kernels;

/// <summary>Finds the k with the least distance, where a distance is costly but can be abandoned once it exceeds the best so far.</summary>
internal static class LeastDistance
{
    private const int FirstTries = 32;

    /// <summary>The distance at k, or any number over the limit if it is over; infinity for a k that is not to be taken.</summary>
    public delegate double Distance(int k, double limit);

    /// <summary>The best k from min to max, the smallest on a tie; null if no distance is finite.</summary>
    public static int? Find(int min, int max, Distance distanceAt)
    {
        int? chosen = null;
        double best = double.MaxValue;

        // Each pass is finer than the last, so the limit is already tight when the last one visits every k.
        for (int step = Math.Max(1, (max - min) / FirstTries); step > 0; step = step == 1 ? 0 : Math.Max(1, step / 8))
        {
            for (int k = max; k >= min; k -= step)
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
