using Tailsim.Estimators;

namespace Tailsim.Analysis.Records;

/// <summary>What run.json says of one setting.</summary>
internal sealed record SettingRecord(
    string Case,
    IReadOnlyDictionary<string, string> Varied,
    int Replicates,
    Dictionary<string, double> Facts,
    IReadOnlyDictionary<string, string> Texts,
    IReadOnlyList<EstimatorRecord> Estimators
);

/// <summary>What run.json says of one estimator in one setting.</summary>
internal sealed record EstimatorRecord(string Label, string Estimator, Target Target, double Truth, int Rows);
