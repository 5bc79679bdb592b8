using Tailsim.Analysis.Measures;
using Tailsim.Estimators;
using Tailsim.Simulation.Plans;

namespace Tailsim.Analysis.Records;

/// <summary>What run.json says of one setting.</summary>
internal sealed record SettingRecord(
    string Case,
    IReadOnlyDictionary<string, string> Varied,
    int Replicates,
    Dictionary<string, double> Facts,
    IReadOnlyDictionary<string, string> Texts,
    IReadOnlyList<EstimatorRecord> Estimators
)
{
    public static IReadOnlyList<SettingRecord> Of(Plan plan, SummaryTable summary)
    {
        ILookup<EstimatorInfo, SummaryRow> rows = summary.Rows.ToLookup(row => row.Estimator);
        EstimatorRecord RecordOf(PlannedMethod estimator)
        {
            EstimatorInfo info = estimator.Info;
            string description = estimator.Description + (estimator.UsesCompleteData ? " on complete data" : "");
            string checksum = SummaryChecksum.Of(rows[info], summary);
            return new EstimatorRecord(info.Label, description, info.Target, info.Truth, estimator.Points.Count, info.Level, checksum);
        }

        return [.. plan.Settings.Select(setting => Of(setting.Info, [.. setting.Estimators.Select(RecordOf)]))];
    }

    private static SettingRecord Of(SettingInfo info, IReadOnlyList<EstimatorRecord> estimators) =>
        new(info.Case, info.Varied, info.Replicates, info.Facts, info.Texts, estimators);
}

/// <summary>What run.json says of one estimator in one setting. Format 1 has no level and no checksum.</summary>
internal sealed record EstimatorRecord(
    string Label,
    string Estimator,
    Target Target,
    double Truth,
    int Rows,
    double Level = EstimatorInfo.DefaultLevel,
    string? Checksum = null
);
