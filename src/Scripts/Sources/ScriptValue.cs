namespace Tailsim.Scripts.Sources;

/// <summary>The value of a key that a script is given. It reaches the script as data, never as code.</summary>
internal abstract record ScriptValue
{
    /// <summary>The same for equal values, and different for all others.</summary>
    public abstract string Identity { get; }

    /// <summary>For people.</summary>
    public abstract string Text { get; }

    /// <summary>The number or flag that the text spells; null if it is neither.</summary>
    public static ScriptValue? Literal(string text) =>
        text switch
        {
            "true" or "True" or "TRUE" => new Flag(true),
            "false" or "False" or "FALSE" => new Flag(false),
            "Inf" or "inf" or ".inf" => new Number(double.PositiveInfinity),
            "-Inf" or "-inf" or "-.inf" => new Number(double.NegativeInfinity),
            _ => Numbers.TryParse(text, out double value) ? new Number(value) : null,
        };

    private static string Quoted(string text) => $"{Numbers.Whole(text.Length)}'{text}'";

    public sealed record Nothing : ScriptValue
    {
        public override string Identity => "null";

        public override string Text => Identity;
    }

    public sealed record Number(double Value) : ScriptValue
    {
        public override string Identity => Numbers.Exact(Value + 0.0);

        public override string Text => Numbers.Short(Value);
    }

    public sealed record Flag(bool Value) : ScriptValue
    {
        public override string Identity => Value ? "true" : "false";

        public override string Text => Identity;
    }

    public sealed record Word(string Value) : ScriptValue
    {
        public override string Identity => Quoted(Value);

        public override string Text => Value;
    }

    public sealed record List(IReadOnlyList<ScriptValue> Items) : ScriptValue
    {
        public override string Identity => $"[{string.Join(',', Items.Select(item => item.Identity))}]";

        public override string Text => $"[{string.Join(", ", Items.Select(item => item.Text))}]";
    }

    /// <summary>Its entries are in the order of their names, so the order in which they were written changes nothing.</summary>
    public sealed record Map(IReadOnlyDictionary<string, ScriptValue> ByName) : ScriptValue
    {
        public static Map Empty { get; } = new(new Dictionary<string, ScriptValue>());

        public IEnumerable<KeyValuePair<string, ScriptValue>> Entries => ByName.OrderBy(entry => entry.Key, StringComparer.Ordinal);

        public override string Identity =>
            $"{{{string.Join(',', Entries.Select(entry => $"{Quoted(entry.Key)}={entry.Value.Identity}"))}}}";

        public override string Text => $"({string.Join(", ", Entries.Select(entry => $"{entry.Key} {entry.Value.Text}"))})";
    }
}
