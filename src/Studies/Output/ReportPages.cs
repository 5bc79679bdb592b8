using System.Text;
using Tailsim.Files;

namespace Tailsim.Studies.Output;

/// <summary>index.html and index.md. Each ends in a comment with the fingerprint of the rest, by which tailsim knows it again.</summary>
internal sealed class ReportPages(string folder)
{
    public const string HtmlName = "index.html";
    public const string MarkdownName = "index.md";

    private const string ReleasedMarkdownStart = "# tailsim results\n";
    private const string ReleasedHtmlStart =
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>tailsim report</title>\n<style>\n";

    public IEnumerable<string> InTheWay =>
        Standings().Where(page => page.Standing == Standing.Foreign).Select(page => Path.Combine(folder, page.Name));

    /// <summary>Whether there is a report, and all of it is as tailsim wrote it.</summary>
    public bool AreOurs
    {
        get
        {
            Standing[] standings = [.. Standings().Select(page => page.Standing).Where(standing => standing != Standing.Absent)];
            return standings.Length > 0 && standings.All(standing => standing == Standing.Ours);
        }
    }

    private static ReadOnlySpan<byte> SealStart => "<!-- written by tailsim, fingerprint "u8;

    /// <summary>index.md as it stands; empty unless tailsim wrote it.</summary>
    public string ReadMarkdown() =>
        StandingOf(MarkdownName) is Standing.Ours or Standing.Edited ? File.ReadAllText(Path.Combine(folder, MarkdownName)) : "";

    public void Write(string html, string markdown, Action<string> warn)
    {
        UserFiles.RefuseAny(InTheWay);
        foreach ((string name, Standing standing) in Standings())
        {
            string path = Path.Combine(folder, name);
            if (standing == Standing.Edited)
            {
                UserFiles.KeepAside(path, warn);
            }

            // Not flushed, since 'tailsim report' writes it again from the results.
            byte[] page = Encoding.UTF8.GetBytes(name == HtmlName ? html : markdown + "\n");
            AtomicFile.Write(path, [.. page, .. SealOf(page)], flush: false);
        }
    }

    private static byte[] SealOf(ReadOnlySpan<byte> page) => [.. SealStart, .. Encoding.UTF8.GetBytes($"{Fingerprint.Of(page)} -->\n")];

    private static bool Starts(string path, string start) =>
        File.Exists(path) && File.ReadAllText(path).Replace("\r", "", StringComparison.Ordinal).StartsWith(start, StringComparison.Ordinal);

    private (string Name, Standing Standing)[] Standings() => [(HtmlName, StandingOf(HtmlName)), (MarkdownName, StandingOf(MarkdownName))];

    private Standing StandingOf(string name)
    {
        string path = Path.Combine(folder, name);
        if (!Path.Exists(path))
        {
            return Standing.Absent;
        }

        if (UserFiles.IsLinkOrFolder(path))
        {
            return Standing.Foreign;
        }

        ReadOnlySpan<byte> page = File.ReadAllBytes(path);
        int seal = page.LastIndexOf(SealStart);
        if (seal >= 0)
        {
            return page[seal..].TrimEnd("\r\n"u8).SequenceEqual(SealOf(page[..seal]).AsSpan(..^1)) ? Standing.Ours : Standing.Edited;
        }

        return Ledger.Released.Lists(name, Fingerprint.Of(page)) ? Standing.Ours : StandingAsReleased(name);
    }

    /// <summary>Release 0.1.0 wrote both pages at once, with no fingerprint.</summary>
    private Standing StandingAsReleased(string name)
    {
        string html = Path.Combine(folder, HtmlName);
        string markdown = Path.Combine(folder, MarkdownName);
        if (name == HtmlName)
        {
            return Starts(html, ReleasedHtmlStart) ? ByTime(html, writtenWithIt: markdown) : Standing.Foreign;
        }

        if (!Starts(markdown, ReleasedMarkdownStart))
        {
            return Standing.Foreign;
        }

        if (Starts(html, ReleasedHtmlStart))
        {
            return ByTime(markdown, writtenWithIt: html);
        }

        return File.ReadAllText(markdown).Contains("\n    tailsim run ", StringComparison.Ordinal) ? Standing.Edited : Standing.Foreign;

        static Standing ByTime(string path, string writtenWithIt) =>
            UserFiles.IsLaterThan(path, writtenWithIt) ? Standing.Edited : Standing.Ours;
    }
}
