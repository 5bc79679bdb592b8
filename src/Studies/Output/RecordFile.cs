using Tailsim.Analysis.Records;
using Tailsim.Simulation.Storage;

namespace Tailsim.Studies.Output;

/// <summary>Reads and writes run.json. A file in a newer format is always refused.</summary>
internal static class RecordFile
{
    private static readonly string[] TextsOfEverySetting = ["population", "censoring", "survey"];

    // No one else's run.json has these keys, and damage seldom takes them all.
    private static readonly string[] TellingKeys = ["\"stream_version\"", "\"replicates_computed\"", "\"simulation_seconds\""];

    public static void Write(string path, RunRecord record) => StoredJson.Write(path, record, RecordJson.Stored.RunRecord, flush: false);

    public static RunRecord Read(string path) => TryRead(path) ?? throw Damaged(path);

    /// <summary>Null if the file is absent or damaged.</summary>
    public static RunRecord? TryRead(string path)
    {
        RunRecord? record = File.Exists(path) ? StoredJson.Read(path, RecordJson.Stored.RunRecord) : null;
        return record is not null && IsWhole(record) ? record : null;
    }

    public static bool LooksLikeOurs(string path) => File.Exists(path) && TellingKeys.Any(File.ReadAllText(path).Contains);

    public static InputException Damaged(string path) =>
        new($"{path}: this file is damaged; run the scenario again, which reuses its stored blocks");

    // The serializer checks neither the items of a list nor the keys of a dictionary.
    private static bool IsWhole(RunRecord record) =>
        HasNoNull(record.Claims)
        && HasNoNull(record.Warnings)
        && HasNoNull(record.Files)
        && HasNoNull(record.Settings)
        && record.Settings.Count > 0
        && record.Settings.All(IsWhole)
        && record.Settings.SelectMany(setting => setting.Estimators).Sum(estimator => (long)estimator.Rows) <= Limits.SummaryRows;

    private static bool IsWhole(SettingRecord setting) =>
        HasNoNull(setting.Varied.Values)
        && HasNoNull(setting.Texts.Values)
        && HasNoNull(setting.Estimators)
        && setting.Facts.ContainsKey("n")
        && TextsOfEverySetting.All(setting.Texts.ContainsKey)
        && setting.Estimators.All(estimator => estimator.Rows > 0);

    private static bool HasNoNull(IEnumerable<object?> items) => items.All(item => item is not null);
}
