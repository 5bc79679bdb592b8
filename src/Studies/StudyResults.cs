using Microsoft.Data.Analysis;

namespace Tailsim.Reporting;

/// <summary>What a finished study gives a program.</summary>
public sealed class StudyResults
{
    internal StudyResults(DataFrame summary, string folder, IReadOnlyList<string> warnings)
    {
        Summary = summary;
        Folder = folder;
        Warnings = warnings;
    }

    /// <summary>The rows and columns of summary.csv. Numbers are doubles, and missing ones are null.</summary>
    public DataFrame Summary { get; }

    /// <summary>Where the tables and figures are.</summary>
    public string Folder { get; }

    /// <summary>Undefined estimates with their causes, damaged blocks, and results that the report had to leave out.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
