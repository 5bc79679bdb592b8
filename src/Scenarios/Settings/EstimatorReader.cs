using Tailsim.Estimators;
using Tailsim.Estimators.Intervals;
using Tailsim.Estimators.Methods;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;
using Tailsim.Scripts.Calls;
using Tailsim.Simulation;
using Tailsim.Simulation.Plans;

namespace Tailsim.Scenarios.Settings;

/// <summary>Reads the entries of <c>estimators</c> for one setting.</summary>
internal sealed class EstimatorReader(Catalogue catalogue, SettingContext setting, ScriptReader scripts)
{
    private readonly MethodResolver resolver = new(MethodContext.Of(setting), setting.Keys);
    private readonly Dictionary<string, int> labelLines = [];
    private readonly HashSet<VariedKey> unusedVaried = [.. setting.VariedEstimatorKeys];
    private bool allWereNamed = true;

    /// <summary>Null after a mistake, here or elsewhere.</summary>
    public PlannedMethod? Read(Node node)
    {
        if (ReadEntry(node) is not { } named)
        {
            allWereNamed = false;
            return null;
        }

        (Mapping all, EstimatorDefinition definition, EstimatorScript? script) = named;

        // A parameter of a program's own estimator keeps its meaning, even if it is named like one of the common keys.
        Mapping entry = all.Without(definition.AllParameters.Select(parameter => parameter.Name));
        string label = ReadLabel(entry, definition);
        bool seesCompleteData = ReadData(entry, definition);
        int? resamples = (int?)entry["bootstrap"]?.AsWhole("bootstrap", IntervalChoice.MinResamples, Limits.Resamples);

        // The interval cannot be checked against a mistaken number of resamples.
        all = entry["bootstrap"] is not null && resamples is null ? all.Without("interval") : all;
        Method? method = resolver.Resolve(new MethodRequest(definition, all, resamples, setting.Level) { CommonKeys = named.CommonKeys });
        Truth? truth = new TruthReader(setting).Read(entry, definition, method, seesCompleteData);
        if (method is null || truth is null)
        {
            return null;
        }

        var record = EstimatorRecord.Of(label, method, script?.Function, truth, seesCompleteData) with
        {
            TargetIsAssumed = script is not null && entry["target"] is null && !truth.IsGiven,
        };
        return new PlannedMethod(method, script) { Info = record, Truth = truth, UsesCompleteData = seesCompleteData };
    }

    /// <summary>Checks what an entry says whatever the setting: its estimator, and that one's own keys.</summary>
    public void CheckAlone(Node node)
    {
        if (ReadEntry(node) is { } named)
        {
            new ArgumentReader(MethodContext.Of(setting)).Read(named.Keys, named.Definition, named.CommonKeys);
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

    private NamedEntry? ReadEntry(Node node)
    {
        if (ScriptReader.NamesScript(node, "name"))
        {
            return ReadScript((Mapping)node);
        }

        Mapping? entry = Declarations.Named(node, "name", "an estimator", mayBeScript: true);
        EstimatorDefinition? definition = entry?["name"]!.AsOneOf("estimator", catalogue.Estimators, estimator => estimator.Name);
        if (definition is null)
        {
            return null;
        }

        return new NamedEntry(WithVariedKeys(entry!, definition.AllParameters.Select(parameter => parameter.Name)), definition);
    }

    private NamedEntry? ReadScript(Mapping written)
    {
        Mapping entry = WithVariedKeys(written, ScriptReader.TargetKeys(written));
        EstimatorScript? script = scripts.ReadEstimator(entry, setting);
        if (script is null)
        {
            entry.ExpectKeys(Grammar.ScriptEstimator.Owner, Grammar.ScriptEstimator.Names);
            return null;
        }

        return new NamedEntry(entry, script.Define(), script);
    }

    /// <summary>An estimator has a key if it declares it, or if its entry writes it, also under a script's <c>with</c>.</summary>
    private Mapping WithVariedKeys(Mapping entry, IEnumerable<string> declared)
    {
        foreach (VariedKey varied in setting.VariedEstimatorKeys)
        {
            VariedKey key =
                varied.IsWrittenIn(entry) || declared.Contains(varied.Path) ? varied : varied with { Path = $"with.{varied.Path}" };
            if (key == varied || key.IsWrittenIn(entry))
            {
                entry = key.SetIn(entry);
                unusedVaried.Remove(varied);
            }
        }

        return entry;
    }

    private string ReadLabel(Mapping entry, EstimatorDefinition definition)
    {
        string label = Grammar.Estimator.WithoutBlanks(entry)["label"]?.AsLabel("label") ?? definition.Name;
        if (!labelLines.TryAdd(label, entry.Place.Line))
        {
            string named = entry["name"] is null ? $"script: {entry["script"]}" : $"name: {definition.Name}";
            (entry["label"] ?? entry).Fail(
                $"the estimator on line {labelLines[label]} is also called '{label}'; "
                    + $"give one a label of its own, as in {{{named}, label: other}}"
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
            string plain = definition.Target == Target.ExtremeValueIndex ? "use hill" : "remove it";
            string fix = setting.IsSurvey ? "remove data: complete" : $"add a survey, or {plain}";
            entry.Fail($"{definition.Name} needs the sample of a survey; {fix}");
        }

        return isComplete;
    }

    /// <summary>An entry with its varied keys set, and what it names.</summary>
    private sealed record NamedEntry(Mapping Keys, EstimatorDefinition Definition, EstimatorScript? Script = null)
    {
        public IEnumerable<string> CommonKeys => (Script is null ? Grammar.Estimator : Grammar.ScriptEstimator).Names;
    }
}
