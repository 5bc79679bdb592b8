using Tailsim.Analysis.Records;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;
using Tailsim.Studies.Legacy;

namespace Tailsim.Studies.Output;

/// <summary>Reads and writes run.json. A file in a newer format is always refused.</summary>
internal static class RecordFile
{
    private static readonly string[] TextsOfEverySetting = ["population", "censoring", "survey"];

    // Keys that no other program's run.json has. Damage seldom removes all of them.
    private static readonly string[] OwnKeys = ["\"stream_version\"", "\"replicates_computed\"", "\"simulation_seconds\""];

    public static void Write(string path, RunRecord record) => StoredJson.Write(path, record, RecordJson.Stored.RunRecord, flush: false);

    public static RunRecord Read(string path) => TryRead(path) ?? throw Damaged(path);

    /// <summary>Null if the file is absent or damaged.</summary>
    public static RunRecord? TryRead(string path)
    {
        RunRecord? record = File.Exists(path) ? StoredJson.Read(path, RecordJson.Stored.RunRecord, RecordUpgrade.Apply) : null;
        return record is not null && IsValid(record) ? record : null;
    }

    public static bool LooksLikeOurs(string path) => File.Exists(path) && OwnKeys.Any(File.ReadAllText(path).Contains);

    public static InputException Damaged(string path) =>
        new($"{path}: this file is damaged; run the scenario again, which reuses its stored blocks");

    // The serializer checks neither the items of a list nor the keys of a dictionary.
    private static bool IsValid(RunRecord record) =>
        HasNoNull(record.Claims)
        && record.Claims.All(claim => HasNoNull(claim.Places))
        && HasNoNull(record.Warnings)
        && HasNoNull(record.Files)
        && (record.Scripts ?? []).All(script => script is not null && HasNoNull(script.Faults ?? []))
        && HasNoNull(record.Settings)
        && record.Settings.Count > 0
        && record.Settings.All(IsValid)
        && record.Settings.SelectMany(setting => setting.Estimators).Sum(estimator => (long)estimator.Rows) <= Limits.SummaryRows;

    private static bool IsValid(SettingRecord setting) =>
        HasNoNull(setting.Varied.Values)
        && HasNoNull(setting.VariedFamilies.Values)
        && HasNoNull(setting.Texts.Values)
        && Populations(setting.Sampling).All(IsValid)
        && HasNoNull(setting.Estimators)
        && setting.Facts.ContainsKey("n")
        && TextsOfEverySetting.All(setting.Texts.ContainsKey)
        && setting.Estimators.All(estimator => estimator.Rows > 0);

    private static Named?[] Populations(SamplingRecord sampling) =>
        [sampling.Population, sampling.Censoring, sampling.Contamination?.Population, sampling.Survey?.Auxiliary];

    private static bool IsValid(Named? population) => population?.Parts?.All(part => part is not null && IsValid(part.Population)) ?? true;

    private static bool HasNoNull(IEnumerable<object?> items) => items.All(item => item is not null);
}
