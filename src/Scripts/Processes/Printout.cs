namespace Tailsim.Scripts.Processes;

/// <summary>Drains what a script prints, so that it never waits on a full pipe, and keeps the start and the end of each stream.</summary>
internal sealed class Printout(params StreamReader[] streams)
{
    private readonly Drain[] drains = [.. streams.Select(stream => new Drain(stream))];

    public string[] FirstLines => [.. drains.SelectMany(drain => drain.FirstLines)];

    public string[] LastLines => [.. drains.SelectMany(drain => drain.LastLines)];

    /// <summary>Call it after the interpreter has ended. Its child processes may hold the pipes open for longer.</summary>
    public void AwaitEnd() => Array.ForEach(drains, drain => drain.Reader.Join(TimeSpan.FromSeconds(0.5)));

    private sealed class Drain
    {
        private const int Kept = 2000;

        private string start = "";
        private string end = "";

        public Drain(StreamReader stream)
        {
            Reader = new Thread(() => Read(stream)) { IsBackground = true };
            Reader.Start();
        }

        public Thread Reader { get; }

        /// <summary>A last line that was cut off is left out, unless it is the only line.</summary>
        public IEnumerable<string> FirstLines =>
            Lines(start.Length == Kept && start.Contains('\n') ? start[..start.LastIndexOf('\n')] : start);

        public IEnumerable<string> LastLines => Lines(end);

        private static IEnumerable<string> Lines(string text) =>
            text.Split('\n').Select(line => string.Concat(line.Where(c => !char.IsControl(c))).TrimEnd()).Where(line => line.Length > 0);

        private void Read(StreamReader stream)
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
            start = string.Concat(start, text[..Math.Min(text.Length, Kept - start.Length)]);
            string joined = string.Concat(end, text[Math.Max(0, text.Length - Kept)..]);
            end = joined[Math.Max(0, joined.Length - Kept)..];
        }
    }
}
