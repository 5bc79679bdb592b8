namespace Tailsim.Estimators.Kernels;

/// <summary>The plain median of a growing list, and the weighted deviations about it, in O(log n) for each value added.</summary>
internal sealed class RunningMedian
{
    private readonly Half lower = new(sign: -1);
    private readonly Half upper = new(sign: 1);

    public double Median => lower.Count > upper.Count ? lower.Innermost : (lower.Innermost + upper.Innermost) / 2;

    /// <summary>Σ weight·|value − median|.</summary>
    public double Deviations => upper.WeightedSum - lower.WeightedSum - Median * (upper.Weight - lower.Weight);

    public void Clear()
    {
        lower.Clear();
        upper.Clear();
    }

    public void Add(double value, double weight)
    {
        Half side = lower.Count == 0 || value <= lower.Innermost ? lower : upper;
        side.Add(value, weight);
        if (lower.Count > upper.Count + 1)
        {
            lower.MoveInnermostTo(upper);
        }
        else if (upper.Count > lower.Count)
        {
            upper.MoveInnermostTo(lower);
        }
    }

    /// <summary>The values on one side of the median, in a heap with the nearest on top.</summary>
    private sealed class Half(int sign)
    {
        private readonly PriorityQueue<(double Value, double Weight), double> heap = new();

        public int Count => heap.Count;

        public double Innermost => heap.Peek().Value;

        public double Weight { get; private set; }

        public double WeightedSum { get; private set; }

        public void Clear()
        {
            heap.Clear();
            Weight = 0;
            WeightedSum = 0;
        }

        public void Add(double value, double weight)
        {
            heap.Enqueue((value, weight), sign * value);
            Weight += weight;
            WeightedSum += weight * value;
        }

        public void MoveInnermostTo(Half other)
        {
            (double value, double weight) = heap.Dequeue();
            Weight -= weight;
            WeightedSum -= weight * value;
            other.Add(value, weight);
        }
    }
}
