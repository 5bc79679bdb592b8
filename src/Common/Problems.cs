namespace Tailsim;

/// <summary>Collects the mistakes of one file, so that all are reported at once.</summary>
internal sealed class Problems(string file)
{
    // One node is read once for every case that inherits it.
    private const int MaxAtOnePlace = 4;
    private const int MaxShown = 100;

    private readonly Dictionary<(int Line, int Column), List<string>> found = [];

    /// <summary>Rises with every report, repeated ones too, so a reader can tell whether its own part had a mistake.</summary>
    public int Reports { get; private set; }

    public void Add(int line, int column, string message)
    {
        Reports++;
        found.TryAdd((line, column), []);
        List<string> messages = found[(line, column)];
        if (messages.Count < MaxAtOnePlace && !messages.Contains(message))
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
            string.Join('\n', lines.Length <= MaxShown ? lines : [.. lines[..MaxShown], $"{file}: and {lines.Length - MaxShown} more"])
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
