namespace Tailsim.Scripts.Processes;

/// <summary>Drains what a worker prints, so that it never waits on a full pipe, and keeps the start and the end.</summary>
internal sealed class Printout
{
    private const int Kept = 2000;

    private readonly Lock keeping = new();
    private readonly Thread[] readers;
    private string start = "";
    private string end = "";

    public Printout(params StreamReader[] streams)
    {
        readers = [.. streams.Select(stream => new Thread(() => Drain(stream)) { IsBackground = true })];
        Array.ForEach(readers, reader => reader.Start());
    }

    public string[] FirstLines => Lines(start);

    public string[] LastLines => Lines(end);

    /// <summary>For a worker that has ended. A process that it started may hold the pipes open for longer.</summary>
    public void AwaitEnd() => Array.ForEach(readers, reader => reader.Join(TimeSpan.FromSeconds(0.5)));

    private static string[] Lines(string text) =>
        [.. text.Split('\n').Select(line => string.Concat(line.Where(c => !char.IsControl(c))).TrimEnd()).Where(line => line.Length > 0)];

    private void Drain(StreamReader stream)
    {
        using (stream)
        {
            char[] chunk = new char[1 << 14];
            for (int read = stream.Read(chunk); read > 0; read = stream.Read(chunk))
            {
                Keep(chunk.AsSpan(0, read));
            }
        }
    }

    private void Keep(ReadOnlySpan<char> text)
    {
        lock (keeping)
        {
            start = string.Concat(start, text[..Math.Min(text.Length, Kept - start.Length)]);
            string joined = string.Concat(end, text[Math.Max(0, text.Length - Kept)..]);
            end = joined[Math.Max(0, joined.Length - Kept)..];
        }
    }
}
