using System.CommandLine;
using Tailsim.Cli.Interaction;
using Tailsim.Studies.Output;

namespace Tailsim.Cli.Commands;

internal sealed class CleanCommand : Command
{
    public CleanCommand(Terminal terminal)
        : base("clean", "Delete stored blocks. Tables and figures stay, and 'tailsim report' still works")
    {
        Argument<string> folder = new("dir") { Description = "An output folder, or one scenario's folder inside it" };
        Add(folder);
        SetAction(parsed => Clean(parsed.GetRequiredValue(folder), terminal));
    }

    private static void Clean(string path, Terminal terminal)
    {
        if (!Directory.Exists(path))
        {
            throw new InputException($"{path}: no such folder; name the --out folder of a run");
        }

        string[] folders = [.. Directory.GetDirectories(path), path];
        string[] withBlocks = [.. folders.Where(folder => ResultFolder.BlocksIn(folder).Usage().Total > 0)];
        Array.ForEach(withBlocks, ResultFolder.RefuseNewerFormat);
        long freed = 0;
        foreach (string scenario in withBlocks)
        {
            using var held = ResultFolder.Open(scenario, terminal.Warn);
            freed += held.Blocks.Delete();
        }

        terminal.Inform(freed > 0 ? $"Freed {Numbers.Bytes(freed)}." : $"{path} holds no blocks.");
    }
}
