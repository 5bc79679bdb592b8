namespace Tailsim;

/// <summary>Collects the mistakes of one file, so that all are reported at once.</summary>
internal sealed class Problems(string file)
{
    // One node is read once for every case that inherits it.
    private const int MostAtOnePlace = 4;
    private const int MostShown = 100;

    private readonly Dictionary<(int Line, int Column), List<string>> found = [];

    /// <summary>Rises with every report, repeated ones too, so a reader can tell whether its own part was sound.</summary>
    public int Reports { get; private set; }

    public void Add(int line, int column, string message)
    {
        Reports++;
        found.TryAdd((line, column), []);
        List<string> messages = found[(line, column)];
        if (messages.Count < MostAtOnePlace && !messages.Contains(message))
        {
            messages.Add(message);
        }
    }

    public InputException ToException()
    {
        string[] lines =
        [
            .. found
                .OrderBy(place => place.Key)
                .SelectMany(place => place.Value.Select(message => $"{file}:{place.Key.Line}:{place.Key.Column}: {message}")),
        ];
        return new InputException(
            string.Join('\n', lines.Length <= MostShown ? lines : [.. lines[..MostShown], $"{file}: and {lines.Length - MostShown} more"])
        );
    }

    public void ThrowIfAny()
    {
        if (Reports > 0)
        {
            throw ToException();
        }
    }
}
