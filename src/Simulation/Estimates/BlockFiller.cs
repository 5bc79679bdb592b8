using Tailsim.Estimators.Methods;
using Tailsim.Numerics;
using Tailsim.Scripts.Calls;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Simulation.Estimates;

/// <summary>
/// Fills one estimator's block, replicate after replicate. A block lies row by row, so writing each outcome straight
/// into it would touch a page of memory for every estimate: a few are held and moved together. One per thread.
/// </summary>
internal sealed class BlockFiller(StoredEstimates estimates, Block block)
{
    private const int MaxHeld = 32;
    private const int MaxMessagesOfReplicate = 20;

    private readonly int rows = estimates.Estimator.Points.Count;
    private readonly Channels[] channels = estimates.ChannelsToStore.Each();
    private readonly double[] held = new double[estimates.ChannelsToStore.Count() * MaxHeld * estimates.Estimator.Points.Count];
    private readonly CoverageCounter coverage = new(estimates.Estimator.Truth.Values);
    private readonly List<LogEntry> log = [];
    private int heldCount;
    private int movedCount;

    public Block Block => block;

    public void Start(ReplicateRange range)
    {
        block.Start(estimates.Key, range, estimates.Estimator.Truth.Values, estimates.ChannelsToStore);
        log.Clear();
        movedCount = 0;
    }

    /// <summary>Takes the next replicate's outcome.</summary>
    public void Add(Outcome outcome)
    {
        for (int i = 0; i < channels.Length; i++)
        {
            ValuesOf(outcome, channels[i]).CopyTo(HeldOf(i)[(heldCount * rows)..]);
        }

        if (outcome.IsGaussian)
        {
            coverage.Add(outcome.Estimates, outcome.StandardErrors, outcome.Z);
        }
        else
        {
            coverage.Add(outcome.Lower, outcome.Upper);
        }

        heldCount++;
        if (heldCount == MaxHeld)
        {
            MoveHeld();
        }
    }

    /// <summary>Logs each of a script's messages on a replicate once. Those that are not errors are of the given kind.</summary>
    public void AddMessages(IReadOnlyList<ScriptMessage> messages, LogKind warning, int replicate)
    {
        if (messages.Count == 0)
        {
            return;
        }

        foreach (ScriptMessage message in messages.Distinct().OrderBy(message => !message.IsError).Take(MaxMessagesOfReplicate))
        {
            log.Add(new LogEntry(message.IsError ? LogKind.Error : warning, message.Text, Count: 1, replicate) { Line = message.Line });
        }

        if (messages.Any(message => message.IsFromMachine))
        {
            log.Add(new LogEntry(LogKind.Retry, "", Count: 1, replicate));
        }
    }

    /// <summary>Logs the interpreters, what the scripts have loaded, and the faults that their trial found.</summary>
    public void AddScripts(ScriptHost host)
    {
        LogEntry Entry(LogKind kind) => LogEntry.For(block.Header.Range, kind);
        foreach ((ScriptFunction function, LogKind kind) in estimates.Scripts)
        {
            log.Add(Entry(LogKind.Interpreter) with { Text = host.VersionOf(function.File.Language) });
            log.AddRange(host.InputsOf(function.File).Select(input => Entry(kind) with { Input = input }));
        }

        log.AddRange(estimates.TrialFaults.Select(fault => Entry(LogKind.Fault) with { Fault = fault }));
    }

    public void Seal()
    {
        MoveHeld();
        coverage.MoveTo(block);
        block.Seal(LogEntry.Merge(log));
    }

    private static ReadOnlySpan<double> ValuesOf(Outcome outcome, Channels channel) =>
        channel switch
        {
            Channels.Estimate => outcome.Estimates,
            Channels.StandardError => outcome.StandardErrors,
            Channels.Lower => outcome.Lower,
            Channels.Upper => outcome.Upper,
            Channels.ChosenK => outcome.ChosenK,
            _ => outcome.ChosenThreshold,
        };

    private Span<double> HeldOf(int channel) => held.AsSpan(channel * MaxHeld * rows, MaxHeld * rows);

    private void MoveHeld()
    {
        for (int i = 0; i < channels.Length; i++)
        {
            Transposition.Copy(HeldOf(i)[..(heldCount * rows)], rows, block.Values(channels[i])[movedCount..], block.Header.Range.Count);
        }

        movedCount += heldCount;
        heldCount = 0;
    }
}
