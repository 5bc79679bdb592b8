using System.CommandLine;
using Tailsim.Analysis.Records;
using Tailsim.Cli.Interaction;
using Tailsim.Studies.Files;
using Tailsim.Studies.Output;

namespace Tailsim.Cli.Commands;

internal sealed class ReportCommand : Command
{
    private readonly Terminal terminal;
    private readonly Option<long?> threads = Flags.Threads();
    private readonly Argument<string> folder = new("dir")
    {
        Description = "An output folder, or one scenario's folder inside it; results by default",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public ReportCommand(Terminal terminal)
        : base("report", "Redraw figures, tables and the report from stored results, without simulating")
    {
        this.terminal = terminal;
        Flags.AddAll(this, folder, threads);
        SetAction(parsed => Interruption.Allow(cancellation => Report(parsed, cancellation)));
    }

    private void Report(ParseResult parsed, CancellationToken cancellation)
    {
        string path = Path.TrimEndingDirectorySeparator(parsed.GetValue(folder) ?? "results");
        var work = new WorkContext(parsed.Threads(threads), terminal.Warn, cancellation);
        ResultFolder.RefuseNewerFormat(path);
        if (ResultFolder.HasResults(path))
        {
            RedrawOne(path, new OutputFolder(Path.GetRelativePath(".", Path.Combine(path, "..")), drawsFigures: true, work));
        }
        else
        {
            RedrawAll(new OutputFolder(path, drawsFigures: true, work));
        }
    }

    /// <summary>The folder may have been copied anywhere, so its parent is written to only if it has tailsim's report.</summary>
    private void RedrawOne(string path, OutputFolder parent)
    {
        parent.Redraw(path);
        terminal.Inform(
            parent.Pages.AreOurs
                ? $"Redrew 1 scenario. Report: {parent.WriteReport()}"
                : $"Redrew the figures and tables in {path}, and wrote nothing outside it. "
                    + $"For a report in the folder above: {Shell.Join(["tailsim", "report", parent.Location])}"
        );
    }

    private void RedrawAll(OutputFolder output)
    {
        IReadOnlyList<string> scenarios = Directory.Exists(output.Location) ? output.ScenarioFolders() : [];
        if (scenarios.Count == 0)
        {
            throw new InputException(
                $"{output.Location}: no finished results here (no {RunRecord.FileName}); "
                    + "name the --out folder of a run, and merge a sharded one first"
            );
        }

        UserFiles.RefuseAny(output.Pages.InTheWay);
        foreach (string scenario in scenarios)
        {
            ResultFolder.RefuseNewerFormat(scenario);
        }

        int redrawn = output.RedrawReadable(scenarios);
        terminal.Inform($"Redrew {Numbers.Count(redrawn, "scenario")}. Report: {output.WriteReport()}");
    }
}
