using System.Collections.Concurrent;
using System.Diagnostics;

namespace Tailsim.Cli.Interaction;

/// <summary>Data goes to the output; progress and warnings go to the error stream, with escape codes only on a terminal.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, Func<Stream> openInput)
{
    private const double SecondsBetweenLines = 30;

    private readonly Lock gate = new();
    private readonly ConcurrentDictionary<string, bool> warnings = [];
    private List<string>? delayed;

    public TextWriter Output => output;

    public TextWriter Error => error;

    public bool IsInteractive { get; init; }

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
            if (delayed is null)
            {
                error.WriteLine(Printable(message));
            }
            else
            {
                delayed.Add(message);
            }
        }
    }

    public void Warn(string message)
    {
        warnings[message] = true;
        Inform($"warning: {message}");
    }

    /// <summary>Whether the last work under <see cref="WithProgress"/> has given this warning already.</summary>
    public bool HasWarned(string message) => warnings.ContainsKey(message);

    /// <summary>Runs work that reports its share done, under a bar with the time left; when piped, a plain line now and then.</summary>
    public T WithProgress<T>(string title, Func<Action<double>, T> work)
    {
        warnings.Clear();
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

    // Text from a user's file must not be able to send control codes to the terminal.
    private static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) && c is not ('\n' or '\t') ? '?' : c));

    private T WithBar<T>(string title, Func<Action<double>, T> work)
    {
        List<string> messages = [];
        delayed = messages;
        try
        {
            return ProgressBar.Show(error, title, work);
        }
        finally
        {
            delayed = null;
            messages.ForEach(Inform);
        }
    }
}
