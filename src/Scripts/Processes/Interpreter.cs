using System.Diagnostics;
using System.Net.Sockets;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Processes;

/// <summary>A running R or Python that answers commands on a socket, the channel.</summary>
internal sealed class Interpreter : IDisposable
{
    // The time allowed for passing a command and its reply, or for a signal to arrive.
    private const double GraceSeconds = 0.5;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(50);

    private readonly Language language;
    private readonly Process process;
    private readonly Watchdog? watchdog;
    private readonly Socket? channel;
    private readonly CancellationToken cancellation;
    private readonly Exchange? exchange;
    private bool isBusy = true;

    /// <summary>R starts in the project's folder. The temporary folder must outlive the interpreter.</summary>
    public Interpreter(Language language, ServerFolder folder, string project, CancellationToken cancellation)
    {
        this.language = language;
        this.cancellation = cancellation;
        using var launch = new Launch(language, folder, project);
        process = launch.Process;
        Printout = launch.Printout;
        try
        {
            watchdog = OperatingSystem.IsWindows() ? null : new Watchdog(process, folder);
            channel = launch.Accept(cancellation);
            var greeting = new IncomingPacket();
            greeting.Receive(bytes => Fill(bytes, ScriptFunction.DefaultTimeout));
            Version = greeting.NextText();
            exchange = new Exchange(folder.PathOf("exchange"));
            isBusy = false;
        }
        catch (InterpreterLostException)
        {
            Dispose();
            throw launch.NotStarted();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>"R 4.2.2".</summary>
    public string Version { get; }

    public Printout Printout { get; }

    public bool HasEnded { get; private set; }

    /// <summary>Which call of the last batch began most recently, from 0; negative if none began.</summary>
    public int LastCall => (exchange?.CallsBegun() ?? 0) - 1;

    /// <summary>The timeout is in seconds, for each of the calls in the packet.</summary>
    public void Ask(OutgoingPacket packet, IncomingPacket reply, int calls, double timeout)
    {
        packet.WriteVectors(exchange!, calls);
        isBusy = true;
        try
        {
            packet.Send(channel!);
            reply.Receive(bytes => Fill(bytes, timeout));
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw Ended();
        }

        isBusy = false;
    }

    /// <summary>An idle interpreter may finish writing its files, and a busy one is killed. No child process of either is left.</summary>
    public void Dispose()
    {
        if (HasEnded)
        {
            return;
        }

        HasEnded = true;
        if (!isBusy)
        {
            channel?.Dispose();
            process.WaitForExit(TimeSpan.FromSeconds(5));
        }

        watchdog?.Dispose();
        process.Kill(entireProcessTree: !process.HasExited);
        process.WaitForExit();
        channel?.Dispose();
        exchange?.Dispose();
        Printout.AwaitEnd();
        process.Dispose();
    }

    private void Fill(Span<byte> bytes, double timeout)
    {
        double silence = 0;
        int call = -1;
        while (!bytes.IsEmpty)
        {
            cancellation.ThrowIfCancellationRequested();
            if (channel!.Poll(Tick, SelectMode.SelectRead))
            {
                int read = channel.Receive(bytes);
                bytes = read > 0 ? bytes[read..] : throw Ended();
                continue;
            }

            if (process.HasExited && channel.Available == 0)
            {
                throw Ended();
            }

            // Counted in ticks, so the time for which a job is suspended does not count.
            int current = LastCall;
            silence = current == call ? silence + Tick.TotalSeconds : 0;
            call = current;
            if (silence > timeout + GraceSeconds)
            {
                throw new InterpreterLostException($"no answer came in {Numbers.Short(timeout)} s", call) { TimedOut = true };
            }
        }
    }

    private InterpreterLostException Ended()
    {
        // A scheduler's signal reaches the interpreters too, and may reach them first.
        cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(GraceSeconds));
        cancellation.ThrowIfCancellationRequested();
        bool hasExited = process.WaitForExit(TimeSpan.FromSeconds(5));
        if (hasExited)
        {
            Printout.AwaitEnd();
        }

        string what = (hasExited ? process.ExitCode : (int?)null) switch
        {
            null => "closed its connection to tailsim",
            128 + 2 => "was interrupted",
            128 + 9 => "was killed, perhaps for lack of memory",
            128 + 11 => "crashed with a segmentation fault",
            var status => $"ended with exit status {status}",
        };
        return new InterpreterLostException($"{language.Name} {what}", LastCall) { LastPrinted = [.. Printout.LastLines.TakeLast(6)] };
    }
}
