using System.Text;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Spreads;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Drawing;
using Tailsim.Exhibits.Tables;
using Tailsim.Studies.Files;

namespace Tailsim.Studies.Output;

/// <summary>Some of a run's files, made together, and what a user should know of them.</summary>
internal sealed record FileGroup(IEnumerable<ResultFile> Files, IEnumerable<string> Warnings);

/// <summary>The files that a run's results become.</summary>
internal sealed class ResultFiles(bool drawsFigures, WorkContext work)
{
    /// <summary>Each thread holds a figure's pixels, so more would cost memory and gain little.</summary>
    public const int MaxDrawingThreads = 4;

    private bool hasSaidWhyNoFigures;

    /// <summary>Makes the folder's files side by side, and hands each to <paramref name="add"/> with its name.</summary>
    public void Write(Results results, string folder, Action<string, byte[]> add)
    {
        IEnumerable<ResultTable> tables = results.Exhibits.Tables.Append(ResultTable.Best(results.Summary));
        List<Func<FileGroup>> makers = [() => new FileGroup(results.DataFiles().Concat(SpreadFiles(results)), Warnings: [])];
        makers.AddRange(tables.Select<ResultTable, Func<FileGroup>>(table => () => Of(table)));
        if (drawsFigures && Skia.Problem is { } problem)
        {
            SayOnce(problem);
            makers.Add(() => new FileGroup(EarlierFigures(results, folder), Warnings: []));
        }
        else if (drawsFigures)
        {
            makers.AddRange(results.Exhibits.Charts.Select<Chart, Func<FileGroup>>(chart => () => Of(chart)));
        }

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

        Workers.Run([.. Enumerable.Range(0, makers.Count)], Math.Min(work.Threads, MaxDrawingThreads), Make, work.Cancellation);
        foreach (string warning in warnings.SelectMany(ofGroup => ofGroup).Distinct())
        {
            work.Warn($"{results.Record.Name}: {warning}");
        }
    }

    private static IEnumerable<ResultFile> SpreadFiles(Results results)
    {
        SpreadTable spreads = results.Exhibits.Spreads;
        return spreads.Wanted.Count == 0 ? [] : [new ResultFile(SpreadFile.Name, SpreadFile.ToBytes(spreads, results.Summary))];
    }

    /// <summary>The figures that were drawn earlier from these same stored results. New results have none.</summary>
    private static IEnumerable<ResultFile> EarlierFigures(Results results, string folder)
    {
        var present = new Ownership(folder);
        return results
            .Record.Files.Where(name => name == Path.GetFileName(name) && Figure.Extensions.Contains(Path.GetExtension(name)))
            .Where(name => present.Of(name) == FileState.Ours)
            .Select(name => new ResultFile(name, File.ReadAllBytes(Path.Combine(folder, name))));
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

    private void SayOnce(string problem)
    {
        if (!hasSaidWhyNoFigures)
        {
            work.Warn($"{problem}; numbers and tables are written, and 'tailsim report' on another machine can draw the figures");
        }

        hasSaidWhyNoFigures = true;
    }
}
