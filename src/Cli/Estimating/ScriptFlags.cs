using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Estimators;
using Tailsim.Scripts.Calls;
using Tailsim.Scripts.Sources;
using Tailsim.Studies.Estimating;

namespace Tailsim.Cli.Estimating;

/// <summary>The flags of <c>estimate</c> that name a function in R or Python.</summary>
internal sealed class ScriptFlags
{
    private readonly Option<string> script = Flags.Text("--script", "FILE", "Also run the estimator in this .R or .py file");
    private readonly Option<string> function = Flags.Text("--function", "NAME", "The script's function; estimate by default");
    private readonly Option<string> target = Flags.Text(
        "--target",
        "WORD",
        "What the function estimates; gamma by default, or quantile if it takes --p, or probability if it takes --over"
    );
    private readonly Option<string> timeout = Flags.Text("--timeout", "SECONDS", "What one call of the function may take");

    public Symbol[] Symbols => [script, function, target, timeout];

    /// <summary>The script's estimator, or none. The keys that it declares are those of the given ones that its function takes.</summary>
    public EstimatorDefinition[] Read(ParseResult parsed, DataRequest request, ScriptOnData session)
    {
        if (parsed.GetValue(script) is not { } path)
        {
            Option? stray = Array.Find([function, target, timeout], flag => parsed.GetResult(flag) is not null);
            return stray is null ? [] : throw new InputException($"{stray.Name} goes with --script; add --script FILE");
        }

        var called = new ScriptFunction(ScriptFile.Read(Path.GetFileName(path), path), parsed.GetValue(function) ?? "estimate")
        {
            Timeout = parsed.Number(timeout, Parameter.Positive("timeout", "")) ?? ScriptFunction.DefaultTimeout,
        };
        Signature signature = session.Describe(called);
        TargetInfo chosen = Target(parsed, request, signature);
        bool Takes(GivenKey key) =>
            signature.Names.Contains(key.Key) || (signature.TakesAny && key is { MayBeUnused: false, Key: not "interval" });

        // Each value is declared as a word, so that a number, a flag and a text all pass as they were written.
        Parameter[] parameters =
        [
            .. request
                .Keys.Where(key => (key.Owner ?? called.Name) == called.Name && key.Key != chosen.Key?.Name && Takes(key))
                .GroupBy(key => key.Key, key => key.Values)
                .Select(values => new Parameter(values.Key, "") { Words = [.. values.SelectMany(words => words)], TakesNumbers = false }),
        ];
        Signature rest = signature with { Names = [.. signature.Names.Except(parameters.Select(parameter => parameter.Name))] };
        bool hasOnlyM = request.GridItems.All(grid => grid.Value.Length > 0 == (grid.Key == "m"));
        return [session.Define(EstimatorScript.For(called, chosen.Target, hasK: !hasOnlyM, hasM: hasOnlyM, rest), parameters)];
    }

    private TargetInfo Target(ParseResult parsed, DataRequest request, Signature signature)
    {
        if (parsed.GetValue(target) is { } word)
        {
            return Targets.All.FirstOrDefault(one => one.Word == word)
                ?? throw new InputException(
                    $"--target: unknown target '{word}'; {Suggestion.For(word, Targets.All.Select(one => one.Word))}"
                );
        }

        bool IsAsked(Parameter? key) =>
            key is not null
            && signature.Names.Contains(key.Name)
            && (request.Keys.Any(one => one.Argument == $"--{key.Name}") || (key.Name == "p" && request.Periods.Given is not []));
        return Targets.All.FirstOrDefault(one => IsAsked(one.Key)) ?? Targets.Of(Estimators.Target.ExtremeValueIndex);
    }
}
