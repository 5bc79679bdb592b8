using System.CommandLine;
using Tailsim.Analysis.Records;
using Tailsim.Cli.Interaction;
using Tailsim.Studies.Output;

namespace Tailsim.Cli.Commands;

internal sealed class ReportCommand : Command
{
    public ReportCommand(Terminal terminal)
        : base("report", "Redraw figures, tables and the report from stored results, without simulating")
    {
        Argument<string> folder = new("dir")
        {
            Description = "An output folder, or one scenario's folder inside it; results by default",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Option<long?> threads = Flags.Threads();
        Flags.AddAll(this, folder, threads);
        SetAction(parsed =>
            Terminal.Interruptibly(cancellation =>
            {
                string path = Path.TrimEndingDirectorySeparator(parsed.GetValue(folder) ?? "results");
                bool isOneScenario = ResultFolder.HasResults(path);
                string parent = isOneScenario ? Path.GetRelativePath(".", Path.Combine(path, "..")) : path;
                var output = new OutputFolder(parent, drawsFigures: true, new WorkContext(parsed.Threads(threads), terminal.Warn, cancellation));
                IReadOnlyList<string> scenarios =
                    isOneScenario ? [path]
                    : Directory.Exists(path) ? output.ScenarioFolders()
                    : [];
                if (scenarios.Count == 0)
                {
                    throw new InputException(
                        $"{path}: no finished results here (no {RunRecord.FileName}); name the --out folder of a run, and merge a sharded one first"
                    );
                }

                foreach (string scenario in scenarios)
                {
                    output.Redraw(scenario);
                }

                terminal.Inform($"Redrew {Numbers.Count(scenarios.Count, "scenario")}. Report: {output.WriteReport()}");
            })
        );
    }
}
