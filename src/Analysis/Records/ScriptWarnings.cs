using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;
using Tailsim.Simulation.Storage;

namespace Tailsim.Analysis.Records;

/// <summary>Counts the errors and warnings of a run's scripts, message by message.</summary>
internal sealed class ScriptWarnings(Plan plan, StoredRun stored)
{
    // A message that quotes a value differs on every replicate.
    private const int MostMessages = 10;

    public IEnumerable<string> All(IEnumerable<ScriptRecord> scripts)
    {
        IEnumerable<string> mixed = scripts
            .Where(script => script.Interpreters.Count > 1)
            .Select(script =>
                $"{script.File} was run by {string.Join(" and by ", script.Interpreters)}, which may differ in their random numbers "
                + "and last digits; --fresh computes it all with one"
            );
        return mixed.Concat(plan.Settings.SelectMany(setting => OfEstimators(setting, NoteKind.Error)))
            .Concat(plan.Settings.SelectMany(setting => OfPopulation(setting).Concat(OfEstimators(setting, NoteKind.Warning))));
    }

    private IEnumerable<string> OfEstimators(Setting setting, NoteKind kind) =>
        setting.Estimators.Where(one => one.Script is not null).SelectMany(one => Count(setting, one, one.Script!.Function.File, kind));

    /// <summary>Every estimator's blocks have them.</summary>
    private IEnumerable<string> OfPopulation(Setting setting) =>
        setting.Sampling.Population.Script is { } function
            ? Count(setting, setting.Estimators[0], function.File, NoteKind.PopulationWarning)
            : [];

    private IEnumerable<string> Count(Setting setting, PlannedMethod estimator, ScriptFile script, NoteKind kind)
    {
        bool isPopulation = kind == NoteKind.PopulationWarning;
        string subject = $"{setting.Info}: {(isPopulation ? "the population" : estimator.Info.Label)}";
        string noun = kind == NoteKind.Error ? "error" : "warning";
        Note[] notes = [.. stored[estimator.Info].Notes.Where(note => note.Kind == kind).OrderByDescending(note => note.Count)];
        foreach (Note note in notes.Take(MostMessages))
        {
            string command = plan.SampleCommand(setting.Info, note.FirstReplicate, estimator.UsesCompleteData && !isPopulation);
            yield return $"{subject} gave this {noun} in {Numbers.Count(note.Count)} of {Numbers.Count(setting.Replicates, "replicate")}: "
                + $"{ScriptNotes.Located(note, script).TrimEnd('.')}. To write the first such sample out: {command}";
        }

        if (notes.Length > MostMessages)
        {
            string most = Numbers.Count(notes[MostMessages].Count, "replicate");
            yield return $"{subject} gave {Numbers.Count(notes.Length - MostMessages, $"other {noun}")}, each in at most {most}";
        }
    }
}
