using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Calls;

/// <summary>Calls of one function, sent to a worker together and then read back in the same order. One per thread.</summary>
/// <param name="host">Lends the worker.</param>
/// <param name="function">What is called.</param>
/// <param name="siteOf">Describes a replicate for a message.</param>
internal sealed class Batch(ScriptHost host, ScriptFunction function, Func<int, CallSite> siteOf)
{
    private const int LongestMessage = 300;
    private const int MostSamples = 256;

    // Fewer bytes mean more turns between the processes, and more would leave the processor's cache.
    private const int MostBytes = 2_000_000;

    private readonly Reply reply = new();
    private readonly List<(int Replicate, int FirstCall)> samples = [];
    private readonly Queue<(int Call, ScriptMessage Message)> messages = [];
    private readonly List<Column> result = [];
    private int calls;
    private int callsRead;
    private bool isSent = true;

    /// <summary>Takes the columns of the sample that was added last.</summary>
    public Request Request { get; } = new();

    /// <summary>How many samples a batch should have. The first are small, so that a mistake in the script shows at once.</summary>
    public int Room { get; private set; } = 1;

    public static int RoomFor(long bytesPerSample) => (int)Math.Clamp(MostBytes / Math.Max(1, bytesPerSample), 1, MostSamples);

    public void AddSample(int replicate, double seed, int callCount)
    {
        if (isSent)
        {
            // The binding and the number of samples are filled in at the end.
            Request.Start("call").Add(0).Add(0);
            samples.Clear();
            calls = 0;
            isSent = false;
        }

        samples.Add((replicate, calls));
        calls += callCount;
        Request.Add(seed).Add(callCount);
    }

    /// <summary>Makes the calls that have been added, if any.</summary>
    public void Send(Binding binding)
    {
        if (isSent)
        {
            return;
        }

        isSent = true;
        callsRead = 0;
        host.Use(function.File, worker => Ask(worker, binding));
        Room = Math.Min(4 * Room, RoomFor(Request.Bytes / samples.Count));
        for (int left = reply.NextWhole(); left > 0; left--)
        {
            bool isError = reply.NextFlag();
            int call = reply.NextWhole();
            messages.Enqueue((call, new ScriptMessage(isError, Line: reply.NextWhole(), OneLine(reply.NextText()))));
        }
    }

    /// <summary>What the next call returned, which is nothing if it failed. Its errors and warnings are added to the list.</summary>
    public List<Column> NextResult(List<ScriptMessage> said)
    {
        while (messages.Count > 0 && messages.Peek().Call == callsRead)
        {
            said.Add(messages.Dequeue().Message);
        }

        callsRead++;
        reply.NextResult(result);
        return result;
    }

    /// <summary>Stops the run for what the last call that was read did. Line 0 stands for the function's first.</summary>
    public InputException Refuse(string problem, string mend, int line = 0) => host.Fail(Failure(line, callsRead - 1, problem, mend));

    private static string OneLine(string text)
    {
        string[] words = string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string line = string.Join(' ', words);
        return line.Length > LongestMessage ? line[..LongestMessage] + "…" : line;
    }

    private Reply Ask(Worker worker, Binding binding)
    {
        Request.Numbers[0] = worker.Bind(binding);
        Request.Numbers[1] = samples.Count;
        try
        {
            worker.Interpreter.Ask(Request, reply, calls, function.Timeout);
        }
        catch (WorkerLostException lost)
        {
            string mend = lost.TimedOut
                ? "mend an endless loop, or allow each call more seconds with timeout"
                : "stored work is kept, and running again goes on from there";
            throw Failure(line: 0, lost.Call, $"was cut short: {lost.Message}", string.Join("\n  ", lost.LastPrinted.Prepend(mend)));
        }

        foreach (Dependency dependency in function.Dependencies)
        {
            dependency.ThrowIfChanged();
        }

        if (reply.NextFlag())
        {
            int line = reply.NextWhole();
            throw Failure(line, worker.Interpreter.LastCall, $"was cut short: {OneLine(reply.NextText())}", mend: "");
        }

        return reply;
    }

    private InputException Failure(int line, int call, string problem, string mend)
    {
        CallSite site = siteOf(samples.FindLast(sample => sample.FirstCall <= Math.Max(call, 0)).Replicate);
        string place = function.File.At(line > 0 ? line : host.Describe(function).Line);
        string text = $"{place}: {site.Where}, {function.Name} {problem}{(mend.Length > 0 ? "; " : "")}{mend}";
        return new InputException(site.Hint.Length > 0 ? $"{text}\n  {site.Hint}" : text);
    }
}
