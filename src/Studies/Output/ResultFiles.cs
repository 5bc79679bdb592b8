using System.Text;
using Tailsim.Analysis.Records;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Drawing;
using Tailsim.Exhibits.Tables;

namespace Tailsim.Studies.Output;

/// <summary>The files that a run's results become.</summary>
internal static class ResultFiles
{
    /// <summary>Each holds a figure's pixels, so more would cost memory and gain little.</summary>
    public const int MostDrawingThreads = 4;

    /// <summary>Makes the files side by side, and hands each to <paramref name="add"/> with its name.</summary>
    public static void Write(Results results, bool drawsFigures, WorkContext work, Action<string, byte[]> add)
    {
        List<IEnumerable<ResultFile>> groups = [results.DataFiles()];
        groups.AddRange(results.Outputs.Tables.Append(ResultTable.Best(results.Summary)).Select(Of));
        if (drawsFigures)
        {
            groups.AddRange(results.Outputs.Charts.Select(Of));
        }

        void AddAll(IEnumerable<ResultFile> group)
        {
            foreach (ResultFile file in group)
            {
                add(file.Name, file.Contents);
            }
        }

        Workers.Run(groups, Math.Min(work.Threads, MostDrawingThreads), AddAll, work.Cancellation);
    }

    private static IEnumerable<ResultFile> Of(ResultTable table)
    {
        yield return new ResultFile(table.Name + ".csv", table.ToCsv());
        yield return new ResultFile(table.Name + ".md", Encoding.UTF8.GetBytes(table.ToMarkdown()));
        yield return new ResultFile(table.Name + ".tex", Encoding.UTF8.GetBytes(table.ToLatex()));
    }

    private static IEnumerable<ResultFile> Of(Chart chart)
    {
        using var figure = new Figure(chart);
        foreach (string extension in Figure.Extensions)
        {
            yield return new ResultFile(chart.Name + extension, figure.Save(extension));
        }
    }
}
