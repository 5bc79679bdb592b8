using Tailsim.Distributions.Draws;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Storage;

/// <summary>The stored estimates of every estimator of a plan. Those that must come out the same are stored and computed once.</summary>
internal sealed class StoredRun
{
    private readonly Dictionary<EstimatorRecord, (PlannedMethod Planned, StoredEstimates Stored)> byEstimator = [];
    private readonly Dictionary<(UInt128 Key, int Replicates), StoredEstimates> byKey = [];
    private readonly Dictionary<string, List<Truth>> truthsByIdentity = [];

    /// <summary>The function turns the text that is hashed to a key into that of an older release.</summary>
    public StoredRun(Plan plan, Func<string, Setting, PlannedMethod, string>? asReleased = null)
    {
        List<StoredEstimates> distinct = [];
        foreach (Setting setting in plan.Settings)
        {
            string samples = IdentityOf(setting.Sampling);
            foreach (PlannedMethod estimator in setting.Estimators)
            {
                string identity = $"{samples};data={(estimator.UsesCompleteData ? "complete" : "observed")};{estimator.Identity}";
                UInt128 key = KeyOf(asReleased?.Invoke(identity, setting, estimator) ?? identity, estimator);
                if (!byKey.TryGetValue((key, setting.Replicates), out StoredEstimates? stored))
                {
                    stored = new StoredEstimates(setting, estimator, key);
                    byKey[(key, setting.Replicates)] = stored;
                    distinct.Add(stored);
                }

                byEstimator[estimator.Info] = (estimator, stored);
            }
        }

        Distinct = distinct;
    }

    /// <summary>Each belongs to the first setting that needs it.</summary>
    public IReadOnlyList<StoredEstimates> Distinct { get; }

    public StoredEstimates this[EstimatorRecord estimator] => byEstimator[estimator].Stored;

    /// <summary>The stored row for this position of the scenario's grid.</summary>
    public int RowOf(EstimatorRecord estimator, int positionInGrid) => byEstimator[estimator].Planned.PositionOf(positionInGrid);

    /// <summary>Reads neighbouring rows, from this position of the scenario's grid on.</summary>
    public void Read(EstimatorRecord estimator, int positionInGrid, int rows, Channels channels, RowBuffer buffer) =>
        this[estimator].Read(RowOf(estimator, positionInGrid), rows, channels, buffer);

    private static string IdentityOf(Sampling sampling) =>
        $"streams={RandomStream.Version}:{sampling.Key:x};code={ForeignCode.Of(ForeignCode.FactoriesOf(sampling))}"
        + sampling.Population.Script?.CodeIdentity;

    /// <summary>A block counts intervals against one truth, so one estimator with two truths has two keys.</summary>
    private UInt128 KeyOf(string identity, PlannedMethod estimator)
    {
        truthsByIdentity.TryAdd(identity, []);
        List<Truth> truths = truthsByIdentity[identity];
        int occurrence = truths.FindIndex(truth => truth.Matches(estimator.Truth.Values));
        if (occurrence < 0)
        {
            occurrence = truths.Count;
            truths.Add(estimator.Truth);
        }

        return RandomStream.Key($"{identity};truth={occurrence}");
    }
}
