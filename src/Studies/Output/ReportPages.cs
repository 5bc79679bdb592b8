using System.Text;
using Tailsim.Files;
using Tailsim.Studies.Files;
using Tailsim.Studies.Legacy;

namespace Tailsim.Studies.Output;

/// <summary>index.html and index.md. Each ends in a comment with the fingerprint of the rest, by which tailsim recognises it.</summary>
internal sealed class ReportPages(string folder)
{
    public const string HtmlName = "index.html";
    public const string MarkdownName = "index.md";

    public IEnumerable<string> InTheWay =>
        States().Where(page => page.State == FileState.Foreign).Select(page => Path.Combine(folder, page.Name));

    /// <summary>Whether there is a report, and all of it is as tailsim wrote it.</summary>
    public bool AreOurs
    {
        get
        {
            FileState[] states = [.. States().Select(page => page.State).Where(state => state != FileState.Absent)];
            return states.Length > 0 && states.All(state => state == FileState.Ours);
        }
    }

    private static ReadOnlySpan<byte> SealStart => "<!-- written by tailsim, fingerprint "u8;

    /// <summary>index.md as it stands; empty unless tailsim wrote it.</summary>
    public string ReadMarkdown() =>
        StateOf(MarkdownName) is FileState.Ours or FileState.Edited ? File.ReadAllText(Path.Combine(folder, MarkdownName)) : "";

    public void Write(string html, string markdown, Action<string> warn)
    {
        UserFiles.RefuseAny(InTheWay);
        foreach ((string name, FileState state) in States())
        {
            string path = Path.Combine(folder, name);
            if (state == FileState.Edited)
            {
                UserFiles.KeepAside(path, warn);
            }

            // Not flushed, since 'tailsim report' writes it again from the results.
            byte[] page = Encoding.UTF8.GetBytes(name == HtmlName ? html : markdown + "\n");
            AtomicFile.Write(path, [.. page, .. SealOf(page)], flush: false);
        }
    }

    private static byte[] SealOf(ReadOnlySpan<byte> page) => [.. SealStart, .. Encoding.UTF8.GetBytes($"{Fingerprint.Of(page)} -->\n")];

    private (string Name, FileState State)[] States() => [(HtmlName, StateOf(HtmlName)), (MarkdownName, StateOf(MarkdownName))];

    private FileState StateOf(string name)
    {
        string path = Path.Combine(folder, name);
        if (!Path.Exists(path))
        {
            return FileState.Absent;
        }

        if (UserFiles.IsLinkOrFolder(path))
        {
            return FileState.Foreign;
        }

        ReadOnlySpan<byte> page = File.ReadAllBytes(path);
        int seal = page.LastIndexOf(SealStart);
        if (seal >= 0)
        {
            return page[seal..].TrimEnd("\r\n"u8).SequenceEqual(SealOf(page[..seal]).AsSpan(..^1)) ? FileState.Ours : FileState.Edited;
        }

        return Format1Files.StateOfPage(folder, name);
    }
}
