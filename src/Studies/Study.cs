using System.Collections.Concurrent;
using Tailsim.Simulation;
using Tailsim.Studies;
using Tailsim.Studies.Output;

namespace Tailsim.Reporting;

/// <summary>Runs scenarios from a program.</summary>
public static class Study
{
    /// <summary>Does what <c>tailsim run</c> does: simulates what is not stored yet, and writes the tables, figures and report.</summary>
    /// <param name="scenario">The study.</param>
    /// <param name="outputFolder">The results go to a folder of the scenario's name inside this one.</param>
    /// <param name="options">The defaults if null.</param>
    /// <exception cref="InputException">The run cannot fit, would replace a file of the user's, or finds a newer format.</exception>
    /// <exception cref="IOException">The folder cannot be written, or another run is using it.</exception>
    public static StudyResults Run(Scenario scenario, string outputFolder, RunOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentException.ThrowIfNullOrEmpty(outputFolder);
        ArgumentOutOfRangeException.ThrowIfLessThan(options?.Threads ?? 1, 1);
        ConcurrentQueue<string> warnings = [];
        options ??= new RunOptions();
        WorkContext work = options.ToContext(warnings.Enqueue);
        var output = new OutputFolder(outputFolder, options.Plots, work);
        output.EnsureFreeFor([scenario]);
        Capacity.EnsureFits([scenario], output, options, shard: null);
        Results results = new Pipeline(output, work).Run(scenario, command: "", options.Fresh, progress: _ => { });
        output.WriteReport();
        return new StudyResults(results.Summary.ToFrame(), output.FolderOf(scenario), [.. warnings, .. results.Record.Warnings]);
    }
}
