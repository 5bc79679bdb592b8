using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Tailsim.Estimators;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Methods;
using Tailsim.Scripts.Sources;

namespace Tailsim.Simulation.Plans;

/// <summary>An estimator in one setting as run.json stores it. It equals only itself.</summary>
/// <param name="Label">Its name in the summary.</param>
/// <param name="Method">What was applied to the samples.</param>
/// <param name="Target">What it estimates.</param>
/// <param name="Truth">NaN if there is none, or if it changes over the grid.</param>
/// <param name="Rows">The points of its grid.</param>
/// <param name="Level">The level of its intervals.</param>
/// <param name="Checksum">Of its rows in the summary; null before they are computed, and in format 1.</param>
internal sealed record EstimatorRecord(
    string Label,
    MethodRecord Method,
    Target Target,
    double Truth,
    int Rows,
    double Level,
    string? Checksum = null
)
{
    /// <summary>The method in brief: "hill(trim 2) on complete data". It is written for people, and not read back.</summary>
    public string Estimator => Method.Estimator + (Method.CompleteData ? " on complete data" : "");

    /// <summary>True for a script whose entry has neither a target nor a truth, so that it is compared with γ.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool TargetIsAssumed { get; init; }

    /// <summary>Says which scripts are compared with γ without having asked for it; null if none is.</summary>
    public static string? NoteOnAssumedTargets(IEnumerable<SettingRecord> settings)
    {
        string[] labels = [.. settings.SelectMany(one => one.Estimators).Where(one => one.TargetIsAssumed).Select(one => one.Label)];
        string which = string.Join(", ", labels.Distinct());
        return labels.Length == 0
            ? null
            : $"the scenario gives no target or truth for {which}, so the estimates are compared with γ; "
                + "write target: gamma to confirm that, or set another target or a truth";
    }

    /// <summary>The function is null unless a script gives the estimates.</summary>
    public static EstimatorRecord Of(string label, Method method, ScriptFunction? function, Truth truth, bool completeData)
    {
        Named estimator = function is null ? Named.Of(method.Definition.Name, method.Arguments) : Named.Of(function);
        Named? rule = method.Rule is { } chosen ? Named.Of(chosen.Definition.Name, chosen.Arguments) : null;
        IntervalChoice interval = method.Interval;
        var record = new MethodRecord(estimator, method.Definition.IsBuiltIn, completeData, rule, interval.Word, interval.Resamples);
        return new EstimatorRecord(label, record, method.Definition.Target, truth.Common, method.Points.Count, interval.Level);
    }

    public bool Equals(EstimatorRecord? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);
}

/// <summary>A method as run.json stores it. Its grid is in the summary.</summary>
/// <param name="Estimator">With its keys.</param>
/// <param name="BuiltIn">False for an estimator of a script or of a user's program, even if it has a built-in one's name.</param>
/// <param name="CompleteData">Whether it sees the values before censoring or survey sampling.</param>
/// <param name="Rule">What chose the index on each sample; null for a grid.</param>
/// <param name="Interval">The value of the key <c>interval</c>; null if an older record does not say.</param>
/// <param name="Resamples">Of a bootstrap interval; otherwise 0.</param>
internal sealed record MethodRecord(Named Estimator, bool BuiltIn, bool CompleteData, Named? Rule, string? Interval, int Resamples);
