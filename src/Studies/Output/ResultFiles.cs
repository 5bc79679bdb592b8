using System.Text;
using Tailsim.Analysis.Records;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Drawing;
using Tailsim.Exhibits.Tables;

namespace Tailsim.Studies.Output;

/// <summary>Some of a run's files, made together, and what a user should know of them.</summary>
internal sealed record FileGroup(IEnumerable<ResultFile> Files, IEnumerable<string> Warnings);

/// <summary>The files that a run's results become.</summary>
internal static class ResultFiles
{
    /// <summary>Each holds a figure's pixels, so more would cost memory and gain little.</summary>
    public const int MostDrawingThreads = 4;

    /// <summary>Makes the files side by side, and hands each to <paramref name="add"/> with its name.</summary>
    public static void Write(Results results, bool drawsFigures, WorkContext work, Action<string, byte[]> add)
    {
        IEnumerable<ResultTable> tables = results.Outputs.Tables.Append(ResultTable.Best(results.Summary));
        IEnumerable<Chart> charts = drawsFigures ? results.Outputs.Charts : [];
        List<Func<FileGroup>> makers = [() => new FileGroup(results.DataFiles(), Warnings: [])];
        makers.AddRange(tables.Select<ResultTable, Func<FileGroup>>(table => () => Of(table)));
        makers.AddRange(charts.Select<Chart, Func<FileGroup>>(chart => () => Of(chart)));

        var warnings = new IEnumerable<string>[makers.Count];
        void Make(int position)
        {
            FileGroup group = makers[position]();
            warnings[position] = group.Warnings;
            foreach (ResultFile file in group.Files)
            {
                add(file.Name, file.Contents);
            }
        }

        Workers.Run([.. Enumerable.Range(0, makers.Count)], Math.Min(work.Threads, MostDrawingThreads), Make, work.Cancellation);
        foreach (string warning in warnings.SelectMany(ofGroup => ofGroup).Distinct())
        {
            work.Warn($"{results.Record.Name}: {warning}");
        }
    }

    private static FileGroup Of(ResultTable table)
    {
        ResultFile[] files =
        [
            new(table.Name + ".csv", table.ToCsv()),
            new(table.Name + ".md", Encoding.UTF8.GetBytes(table.ToMarkdown())),
            new(table.Name + ".tex", Encoding.UTF8.GetBytes(table.ToLatex())),
        ];
        return new FileGroup(files, table.LatexWarning() is { } warning ? [$"{table.Name}.tex: {warning}"] : []);
    }

    private static FileGroup Of(Chart chart)
    {
        using var figure = new Figure(chart);
        ResultFile[] files = [.. Figure.Extensions.Select(extension => new ResultFile(chart.Name + extension, figure.Save(extension)))];
        return new FileGroup(files, figure.Warnings);
    }
}
