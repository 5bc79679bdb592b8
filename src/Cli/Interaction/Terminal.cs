using System.Diagnostics;
using System.Runtime.InteropServices;
using Spectre.Console;

namespace Tailsim.Cli.Interaction;

/// <summary>Data goes to the output; progress and warnings go to the error stream, with escape codes only on a terminal.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, Func<Stream> openInput)
{
    private const double SecondsBetweenLines = 10;

    private readonly Lock gate = new();
    private List<string>? heldBack;

    public TextWriter Output => output;

    public TextWriter Error => error;

    public bool IsInteractive { get; init; }

    /// <summary>Runs work that stops cleanly on Ctrl-C, or on the signal that a scheduler sends. A second signal ends the process at once.</summary>
    public static void Interruptibly(Action<CancellationToken> work)
    {
        using var source = new CancellationTokenSource();
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !source.IsCancellationRequested;
            source.Cancel();
        }

        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using PosixSignalRegistration terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        work(source.Token);
    }

    public Stream OpenInput() => openInput();

    public void Print(string text)
    {
        output.WriteLine(Printable(text));
        output.Flush();
    }

    public void Inform(string message)
    {
        lock (gate)
        {
            if (heldBack is null)
            {
                error.WriteLine(Printable(message));
            }

            heldBack?.Add(message);
        }
    }

    public void Warn(string message) => Inform($"warning: {message}");

    public int Fail(string message, int exitCode)
    {
        Inform(message);
        return exitCode;
    }

    /// <summary>Runs work that reports its share done, under a bar with the time left; when piped, a plain line now and then.</summary>
    public T WithProgress<T>(string title, Func<Action<double>, T> work)
    {
        if (IsInteractive)
        {
            return WithBar(title, work);
        }

        var clock = Stopwatch.StartNew();
        double nextLine = SecondsBetweenLines;
        return work(done =>
        {
            double seconds = clock.Elapsed.TotalSeconds;
            lock (gate)
            {
                if (seconds >= nextLine && done is > 0 and < 1)
                {
                    nextLine = seconds + Math.Max(SecondsBetweenLines, seconds / 10);
                    Inform($"{title}: {(int)(100 * done)}%, about {Numbers.Duration(seconds * (1 - done) / done)} left");
                }
            }
        });
    }

    // Text from a user's file must not be able to steer the terminal.
    private static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) && c is not ('\n' or '\t') ? '?' : c));

    private T WithBar<T>(string title, Func<Action<double>, T> work)
    {
        IAnsiConsole console = AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new ErrorOutput(error), Interactive = InteractionSupport.Yes }
        );
        List<string> messages = heldBack = [];
        try
        {
            return console
                .Progress()
                .AutoClear(true)
                .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
                .Start(context =>
                {
                    ProgressTask task = context.AddTask(Markup.Escape(title), maxValue: 1);
                    return work(done => task.Value = done);
                });
        }
        finally
        {
            heldBack = null;
            messages.ForEach(Inform);
        }
    }

    /// <summary>Spectre takes only Console.Error itself for a terminal.</summary>
    private sealed class ErrorOutput(TextWriter writer) : IAnsiConsoleOutput
    {
        public TextWriter Writer => writer;

        public bool IsTerminal => true;

        public int Width => Console.WindowWidth > 0 ? Console.WindowWidth : 80;

        public int Height => Console.WindowHeight > 0 ? Console.WindowHeight : 24;

        public void SetEncoding(System.Text.Encoding encoding)
        {
            // The writer is UTF-8 already.
        }
    }
}
