using Tailsim.Analysis.Records;
using Tailsim.Files;
using Tailsim.Studies.Files;

namespace Tailsim.Studies.Legacy;

/// <summary>Recognises the files that were written with format 1, which kept no fingerprints.</summary>
internal static class Format1Files
{
    private const string MarkdownStart = "# tailsim results\n";
    private const string HtmlStart =
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>tailsim report</title>\n<style>\n";

    // Files that were written or copied together are closer in time than this.
    private static readonly TimeSpan Together = TimeSpan.FromSeconds(2);

    /// <summary>The repository's results/ as committed with format 1, without a ledger or run.json.</summary>
    public static Ledger Committed => field ??= ReadCommitted();

    /// <summary>A file counts as edited if it is newer than one that was written with it. There is no other sign.</summary>
    public static FileState StateByTime(string path, string writtenWithIt) =>
        File.GetLastWriteTimeUtc(path) - File.GetLastWriteTimeUtc(writtenWithIt) > Together ? FileState.Edited : FileState.Ours;

    /// <summary>The state of index.html or index.md, if it does not end in a fingerprint. Both were written at once.</summary>
    public static FileState StateOfPage(string folder, string name)
    {
        string html = Path.Combine(folder, "index.html");
        string markdown = Path.Combine(folder, "index.md");
        if (Committed.Lists(name, Fingerprint.OfFile(Path.Combine(folder, name))))
        {
            return FileState.Ours;
        }

        if (name == Path.GetFileName(html))
        {
            return Starts(html, HtmlStart) ? StateByTime(html, writtenWithIt: markdown) : FileState.Foreign;
        }

        if (!Starts(markdown, MarkdownStart))
        {
            return FileState.Foreign;
        }

        if (Starts(html, HtmlStart))
        {
            return StateByTime(markdown, writtenWithIt: html);
        }

        return File.ReadAllText(markdown).Contains("\n    tailsim run ", StringComparison.Ordinal) ? FileState.Edited : FileState.Foreign;
    }

    /// <summary>
    /// Empties .staging or .ready, which had no mark in their names. A user may have such a folder too, so only the files that its
    /// record lists and partly written ones are deleted.
    /// </summary>
    public static void DiscardStaged(string staged, RunRecord? record)
    {
        string[] listed = record is null ? [] : [.. record.Files, RunRecord.FileName];
        bool IsOurs(FileInfo file) => listed.Contains(file.Name) || AtomicFile.IntendedName(file.Name) != file.Name;
        FileInfo[] ours = Array.FindAll(new DirectoryInfo(staged).GetFiles(), IsOurs);
        Array.ForEach(ours, file => file.Delete());
        if (ours.Length > 0)
        {
            UserFiles.RemoveIfEmpty(staged);
        }
    }

    private static bool Starts(string path, string start) =>
        File.Exists(path) && File.ReadAllText(path).Replace("\r", "", StringComparison.Ordinal).StartsWith(start, StringComparison.Ordinal);

    private static Ledger ReadCommitted()
    {
        using var reader = new StreamReader(typeof(Ledger).Assembly.GetManifestResourceStream("released-results.txt")!);
        return Ledger.Parse(reader.ReadToEnd());
    }
}
