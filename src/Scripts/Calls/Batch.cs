using Tailsim.Distributions.Draws;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Calls;

/// <summary>Calls of one function, sent to an interpreter together and then read back in the same order. One per thread.</summary>
/// <param name="host">Lends the interpreter.</param>
/// <param name="function">What is called.</param>
/// <param name="siteOf">Describes a replicate for a message.</param>
internal sealed class Batch(ScriptHost host, ScriptFunction function, Func<int, CallSite> siteOf)
{
    private const int MaxMessageLength = 300;
    private const int MaxSamples = 256;

    // Fewer bytes mean more turns between the processes, and more would leave the processor's cache.
    private const int MaxBytes = 2_000_000;

    private readonly IncomingPacket reply = new();
    private readonly List<(int Replicate, int FirstCall)> samples = [];
    private readonly Queue<(int Call, ScriptMessage Message)> messages = [];
    private readonly List<ScriptVector> result = [];
    private int calls;
    private int callsRead;
    private bool isSent = true;

    /// <summary>Takes the vectors of the sample that was added last.</summary>
    public OutgoingPacket Packet { get; } = new();

    /// <summary>How many samples a batch should have. The first batches are small, so that a mistake in the script shows at once.</summary>
    public int Capacity { get; private set; } = 1;

    public static int CapacityFor(long bytesPerSample) => (int)Math.Clamp(MaxBytes / Math.Max(1, bytesPerSample), 1, MaxSamples);

    public void AddSample(SampleSeed seed, int callCount)
    {
        if (isSent)
        {
            // The binding and the number of samples are filled in at the end.
            Packet.Start("call").Add(0).Add(0);
            samples.Clear();
            calls = 0;
            isSent = false;
        }

        samples.Add((seed.Replicate, calls));
        calls += callCount;

        // 53 bits, so that the seed can travel as a double.
        Packet.Add(seed.For(Purpose.Values).NextBits() >> 11).Add(callCount);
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
        host.Use(function, process => Ask(process, binding));
        Capacity = Math.Min(4 * Capacity, CapacityFor(Packet.Bytes / samples.Count));
        for (int left = reply.NextWhole(); left > 0; left--)
        {
            bool isError = reply.NextFlag();
            bool isFromMachine = reply.NextFlag();
            int call = reply.NextWhole();
            var message = new ScriptMessage(isError, Line: reply.NextWhole(), OneLine(reply.NextText()));
            messages.Enqueue((call, message with { IsFromMachine = isFromMachine }));
        }
    }

    /// <summary>What the next call returned, which is nothing if it failed. Its errors and warnings are added to the list.</summary>
    public List<ScriptVector> NextResult(List<ScriptMessage> log)
    {
        while (messages.Count > 0 && messages.Peek().Call == callsRead)
        {
            log.Add(messages.Dequeue().Message);
        }

        callsRead++;
        reply.NextResult(result);
        return result;
    }

    /// <summary>Stops the run because of the call that was read last. Line 0 stands for the function's first line.</summary>
    public InputException Refuse(string problem, string fix, int line = 0) => host.Fail(Failure(line, callsRead - 1, problem, fix));

    private static string OneLine(string text)
    {
        string[] words = string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string line = string.Join(' ', words);
        return line.Length > MaxMessageLength ? line[..MaxMessageLength] + "…" : line;
    }

    private IncomingPacket Ask(ScriptProcess process, Binding binding)
    {
        Packet.Numbers[0] = process.Bind(binding);
        Packet.Numbers[1] = samples.Count;
        try
        {
            process.Interpreter.Ask(Packet, reply, calls, function.Timeout);
        }
        catch (InterpreterLostException lost)
        {
            string fix = lost.TimedOut
                ? "fix an endless loop, or allow each call more seconds with timeout"
                : "stored work is kept, and running again continues from there";
            throw Failure(line: 0, lost.Call, $"was cut short: {lost.Message}", string.Join("\n  ", lost.LastPrinted.Prepend(fix)));
        }

        foreach (Dependency dependency in function.Dependencies)
        {
            dependency.ThrowIfChanged();
        }

        if (reply.NextFlag())
        {
            int line = reply.NextWhole();
            throw Failure(line, process.Interpreter.LastCall, $"was cut short: {OneLine(reply.NextText())}", fix: "");
        }

        return reply;
    }

    private InputException Failure(int line, int call, string problem, string fix)
    {
        CallSite site = siteOf(samples.FindLast(sample => sample.FirstCall <= Math.Max(call, 0)).Replicate);
        string place = function.File.At(line > 0 ? line : host.Describe(function).Line);
        string text = $"{place}: {site.Where}, {function.Name} {problem}{(fix.Length > 0 ? "; " : "")}{fix}";
        return new InputException(site.Hint.Length > 0 ? $"{text}\n  {site.Hint}" : text);
    }
}
