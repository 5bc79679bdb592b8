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
        SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            long freed = 0;
            foreach (
                string scenario in Directory.Exists(path)
                    ? Directory.GetDirectories(path).Append(path)
                    : throw new InputException($"{path}: no such folder; name the --out folder of a run")
            )
            {
                if (ResultFolder.BlocksIn(scenario).Usage().Total > 0)
                {
                    using var held = ResultFolder.Open(scenario);
                    freed += held.Blocks.Delete();
                }
            }

            terminal.Inform(freed > 0 ? $"Freed {Numbers.Bytes(freed)}." : $"{path} holds no blocks.");
        });
    }
}
