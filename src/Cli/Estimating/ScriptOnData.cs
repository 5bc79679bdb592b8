using System.Collections.Concurrent;
using Tailsim.Estimators;
using Tailsim.Scripts.Calls;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;

namespace Tailsim.Cli.Estimating;

/// <summary>Runs a script on a user's data as any other estimator, and reports its errors and warnings.</summary>
internal sealed class ScriptOnData(Action<string> warn) : IDisposable
{
    private const int MaxMessages = 10;

    private readonly ScriptHost host = new(warn, CancellationToken.None);
    private readonly ConcurrentQueue<ScriptEstimator> created = [];
    private ScriptFunction? function;

    public Signature Describe(ScriptFunction described) => host.Describe(described);

    /// <summary>The parameters are the function's own keys, whose values are words.</summary>
    public EstimatorDefinition Define(EstimatorScript script, Parameter[] parameters)
    {
        function = script.Function;
        Estimator Create(Arguments arguments)
        {
            ScriptValue ValueOf(Parameter key) =>
                ScriptValue.Literal(arguments.Word(key.Name)!) ?? new ScriptValue.Word(arguments.Word(key.Name)!);
            var keys = new ScriptValue.Map(parameters.ToDictionary(key => key.Name, ValueOf));
            EstimatorScript keyed = script with { Function = script.Function with { Keys = keys } };
            var estimator = new ScriptEstimator(host, keyed, arguments, _ => new CallSite("on these data"));
            created.Enqueue(estimator);
            return estimator;
        }

        return script.Define(Create, parameters);
    }

    /// <summary>Warns of each message. Throws if the function was called on the data, and failed every time.</summary>
    public void Report()
    {
        ScriptMessage[] messages = [.. created.SelectMany(estimator => estimator.Messages)];
        if (messages.Any(message => message.IsError) && !created.Any(estimator => estimator.HasSucceeded))
        {
            ScriptMessage first = Array.Find(messages, message => message.IsError);
            throw new InputException($"{function!.File.At(first.Line)}: {first.Text}");
        }

        var counted = messages.CountBy(message => message).OrderByDescending(pair => pair.Value);
        foreach ((ScriptMessage message, int count) in counted.Take(MaxMessages))
        {
            string kind = message.IsError ? "error" : "warning";
            warn($"{function!.Name} gave this {kind} {Numbers.Count(count, "time")}: {function.File.At(message.Line)}: {message.Text}");
        }
    }

    public void Dispose() => host.Dispose();
}
