using Tailsim.Estimators;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Methods;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads the entries of <c>estimators</c> for one setting.</summary>
internal sealed class EstimatorReader(Catalogue catalogue, SettingContext setting)
{
    private readonly PointReader points = new(setting);
    private readonly Dictionary<string, int> labelLines = [];
    private readonly HashSet<VariedKey> unusedVaried = [.. setting.VariedEstimatorKeys];
    private bool allWereNamed = true;

    /// <summary>Null after a mistake, here or elsewhere.</summary>
    public PlannedEstimator? Read(Node node)
    {
        if (ReadName(node) is not var (written, definition))
        {
            allWereNamed = false;
            return null;
        }

        Mapping all = WithVariedKeys(written, definition);
        Arguments? arguments = ReadArguments(all, definition);

        // A parameter of a program's own estimator keeps its meaning, even if it is named like one of the common keys.
        Mapping entry = all.Without(definition.AllParameters.Select(parameter => parameter.Name));
        string label = ReadLabel(entry, definition);
        bool seesCompleteData = ReadData(entry, definition);
        IntervalChoice? interval = ReadInterval(entry, definition);
        Indexing? indexing = points.Read(entry, definition);
        Truth? truth = new TruthReader(setting).Read(entry, definition, arguments, indexing, seesCompleteData);
        if (arguments is null || interval is null || indexing is null || truth is null)
        {
            return null;
        }

        return new MethodEstimator(new Method(definition, arguments, indexing.Points) { Rule = indexing.Rule, Interval = interval })
        {
            Info = new EstimatorInfo(setting.Info, label, definition.Target, truth.Common) { Level = setting.Level },
            Truth = truth,
            UsesCompleteData = seesCompleteData,
            Measured = setting.Measured,
        };
    }

    /// <summary>Checks what an entry says whatever the setting: its estimator, and that one's own keys.</summary>
    public void CheckAlone(Node node)
    {
        if (ReadName(node) is var (entry, definition))
        {
            ReadArguments(entry, definition);
        }
    }

    /// <summary>Call it after the last entry.</summary>
    public void ReportUnusedVariedKeys()
    {
        foreach (VariedKey varied in unusedVaried.Where(_ => allWereNamed))
        {
            varied.Key.Fail(
                $"{varied.Key} cannot be varied, because no estimator of a case has the key '{varied.Path}'; "
                    + "write it in those that should have it, or move vary into the cases that do"
            );
        }
    }

    private (Mapping Entry, EstimatorDefinition Definition)? ReadName(Node node)
    {
        Mapping? entry = Declarations.Named(node, "name", "an estimator");
        EstimatorDefinition? definition = entry?["name"]!.AsOneOf("estimator", catalogue.Estimators, estimator => estimator.Name);
        return definition is null ? null : (entry!, definition);
    }

    /// <summary>An estimator has a key if it declares it, or if its entry writes it.</summary>
    private Mapping WithVariedKeys(Mapping entry, EstimatorDefinition definition)
    {
        foreach (VariedKey varied in setting.VariedEstimatorKeys)
        {
            if (varied.IsWrittenIn(entry) || definition.AllParameters.Any(parameter => parameter.Name == varied.Path))
            {
                entry = varied.SetIn(entry);
                unusedVaried.Remove(varied);
            }
        }

        return entry;
    }

    private Arguments? ReadArguments(Mapping entry, EstimatorDefinition definition)
    {
        string owner = $"the estimator {definition.Name}";
        Arguments? arguments = new ArgumentReader(setting).Read(entry, owner, definition.AllParameters, Grammar.Estimator.Names);
        bool constructs = arguments is not null && Declarations.Construct(entry, definition.Name, () => definition.Create(arguments)) is not null;
        return constructs ? arguments : null;
    }

    private string ReadLabel(Mapping entry, EstimatorDefinition definition)
    {
        string label = entry["label"]?.AsLabel("label") ?? definition.Name;
        if (!labelLines.TryAdd(label, entry.Place.Line))
        {
            (entry["label"] ?? entry).Fail(
                $"the estimator on line {labelLines[label]} is also called '{label}'; "
                    + $"give one a label of its own, as in {{name: {definition.Name}, label: other}}"
            );
        }

        return label;
    }

    /// <summary>Whether it sees the complete data.</summary>
    private bool ReadData(Mapping entry, EstimatorDefinition definition)
    {
        bool isComplete = Grammar.Estimator.Choice(entry, "data") == "complete";
        if (definition.NeedsPopulation && (isComplete || !setting.IsSurvey))
        {
            string mend = setting.IsSurvey ? "remove data: complete" : "add a survey, or use hill";
            entry.Fail($"{definition.Name} needs the sample of a survey; {mend}");
        }

        return isComplete;
    }

    private IntervalChoice? ReadInterval(Mapping entry, EstimatorDefinition definition)
    {
        int reportsBefore = entry.Place.Problems.Reports;
        string? word = Grammar.Estimator.Choice(entry, "interval");
        int resamples = (int?)entry["bootstrap"]?.AsWhole("bootstrap", 10, Limits.Resamples) ?? 0;
        if (entry.Place.Problems.Reports > reportsBefore)
        {
            return null;
        }

        (IntervalChoice? choice, string? refusal) = IntervalChoice.Resolve(definition, word, resamples, setting.Level);
        return choice ?? (entry["interval"] ?? entry["bootstrap"] ?? entry).Fail<IntervalChoice>(refusal!);
    }
}
