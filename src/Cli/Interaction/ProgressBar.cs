using System.Text;
using Spectre.Console;

namespace Tailsim.Cli.Interaction;

/// <summary>A bar with the time left, which clears itself.</summary>
internal static class ProgressBar
{
    public static T Show<T>(TextWriter terminal, string title, Func<Action<double>, T> work)
    {
        var settings = new AnsiConsoleSettings { Out = new TerminalOutput(terminal), Interactive = InteractionSupport.Yes };
        return AnsiConsole
            .Create(settings)
            .Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(context =>
            {
                ProgressTask task = context.AddTask(Markup.Escape(title), maxValue: 1);
                return work(done => task.Value(done));
            });
    }

    /// <summary>Tells Spectre that the writer is a terminal. By itself, it recognises only Console.Error as one.</summary>
    private sealed class TerminalOutput(TextWriter writer) : IAnsiConsoleOutput
    {
        public TextWriter Writer => writer;

        public bool IsTerminal => true;

        public int Width => Console.WindowWidth > 0 ? Console.WindowWidth : 80;

        public int Height => Console.WindowHeight > 0 ? Console.WindowHeight : 24;

        public void SetEncoding(Encoding encoding)
        {
            // The writer is UTF-8 already.
        }
    }
}
