using Tailsim.Cli.Interaction;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Drawing;
using Tailsim.Files;

namespace Tailsim.Cli.Estimating;

/// <summary>The file that --plot names. It is checked before any work, and replaces only a figure that tailsim drew.</summary>
internal sealed class PlotFile
{
    private readonly string path;
    private readonly string extension;

    public PlotFile(string path)
    {
        this.path = path;
        extension = Path.GetExtension(path).ToLowerInvariant();
        if (!Figure.Extensions.Contains(extension))
        {
            throw new InputException($"--plot must end in .png, .svg or .pdf; not '{path}'");
        }

        RefuseUsersFile();
    }

    public void Write(IReadOnlyList<Panel> panels, Terminal terminal)
    {
        if (Skia.Problem is { } problem)
        {
            terminal.Warn(problem);
            return;
        }

        if (panels.Count == 0)
        {
            terminal.Warn($"none of these estimators has a path or a fit, so {path} is not drawn");
            return;
        }

        if (panels.Count > Limits.Panels)
        {
            throw new InputException($"--plot can draw at most {Limits.Panels} panels, not {panels.Count}; name fewer estimators or keys");
        }

        using var figure = new Figure(DataChart.Of(panels));
        byte[] marked = FigureMark.Add(figure.Save(extension), extension);
        RefuseUsersFile();
        AtomicFile.Write(path, marked);
        foreach (string warning in figure.Warnings)
        {
            terminal.Warn(warning);
        }
    }

    private void RefuseUsersFile()
    {
        // An empty file, as mktemp makes, has nothing to lose.
        var file = new FileInfo(path);
        bool isFree = file.LinkTarget is null && !Directory.Exists(path) && (!file.Exists || file.Length == 0 || FigureMark.IsOn(path));
        if (!isFree)
        {
            throw new InputException(
                $"--plot {path}: this exists, and is not a figure as tailsim wrote it; give another name, or remove it first"
            );
        }
    }
}
