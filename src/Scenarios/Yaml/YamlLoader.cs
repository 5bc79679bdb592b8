using System.Text.RegularExpressions;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Tailsim.Scenarios.Yaml;

/// <summary>Builds nodes from YamlDotNet's events, with anchors, merge keys and limits.</summary>
internal sealed partial class YamlLoader
{
    private readonly Parser parser;
    private readonly Problems problems;
    private readonly Dictionary<AnchorName, Node> anchors = [];

    private YamlLoader(string text, Problems problems) => (parser, this.problems) = (new Parser(new StringReader(text)), problems);

    /// <summary>Throws if the text cannot be read to its end. Lesser mistakes are left in the problems.</summary>
    public static Node Load(string text, Problems problems)
    {
        // Text pasted from a web page or a PDF is indented with no-break spaces.
        text = text.Replace('\u00A0', ' ').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        var loader = new YamlLoader(text, problems);
        try
        {
            return loader.ReadDocument();
        }
        catch (YamlException error)
        {
            throw loader.Explain(text.Split('\n'), error.Start, error.Message.TrimEnd('.'));
        }
        catch (InvalidOperationException)
        {
            // The scanner fails in this way on some brackets that never close.
            throw loader.Explain(
                text.Split('\n'),
                loader.parser.Current?.End ?? Mark.Empty,
                "a bracket or quote opened here or just below never closes"
            );
        }
    }

    [GeneratedRegex(@"^[^#]*color: #")]
    private static partial Regex ColourCode();

    private static bool IsDigits(Node node) => node is Scalar { Text: [_, ..] text } && text.All(char.IsAsciiDigit);

    /// <summary>The second node is digits that follow a whole number and a comma with no space, as the 5 of 0,5 does.</summary>
    private static bool SplitsNumber(Node before, Node after) =>
        before is Scalar { Text: var whole }
        && whole.TrimStart('-') is [_, ..] digits
        && digits.All(char.IsAsciiDigit)
        && IsDigits(after)
        && after.Place.Line == before.Place.Line
        && after.Place.Column == before.Place.Column + whole.Length + 1;

    private Node ReadDocument()
    {
        parser.Consume<Events.StreamStart>();
        if (!parser.TryConsume<Events.DocumentStart>(out _))
        {
            throw Stop(new Place(problems, 1, 1), "the file is empty; 'tailsim new NAME' writes a scenario to start from");
        }

        Node root = Read(0);
        parser.Consume<Events.DocumentEnd>();
        while (parser.TryConsume<Events.DocumentStart>(out _))
        {
            if (Read(0) is not Scalar { IsNull: true } and var second)
            {
                second.Fail("a second YAML document starts here; give each scenario its own file");
            }

            parser.Consume<Events.DocumentEnd>();
        }

        return root;
    }

    private Node Read(int depth)
    {
        Events.ParsingEvent start = parser.Consume<Events.ParsingEvent>();
        var place = new Place(problems, (int)start.Start.Line, (int)start.Start.Column);
        Node? node =
            depth > Limits.Nesting
                ? null
                : start switch
                {
                    Events.AnchorAlias alias => anchors.GetValueOrDefault(alias.Value)
                        ?? throw Stop(
                            place,
                            $"no anchor &{alias.Value} ends before this alias; {Suggestion.For(alias.Value.Value, anchors.Keys.Select(name => name.Value))}"
                        ),
                    Events.Scalar scalar => new Scalar(place, scalar.Value)
                    {
                        IsNull = scalar.Style == ScalarStyle.Plain && scalar.Value is "" or "~" or "null" or "Null" or "NULL",
                    },
                    Events.SequenceStart => ReadSequence(place, depth),
                    Events.MappingStart => ReadMapping(place, depth),
                    _ => throw new InvalidOperationException(),
                };
        if (node is null || node.Depth > Limits.Nesting)
        {
            throw Stop(place, $"nesting may be at most {Limits.Nesting} levels deep; flatten this part");
        }

        if (node.Size > Limits.ExpandedNodes)
        {
            throw Stop(
                place,
                $"with aliases expanded, a scenario may have at most {Numbers.Count(Limits.ExpandedNodes)} values; use fewer aliases, or ranges for long lists"
            );
        }

        if (start is Events.NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor] = node;
        }

        return node;
    }

    private Sequence ReadSequence(Place place, int depth)
    {
        List<Node> items = [];
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(Read(depth + 1));
        }

        // [10,20,30] is a list. In [0,5, 1,5] the commas without a space are decimal commas.
        int[] joins = [.. Enumerable.Range(1, Math.Max(0, items.Count - 1)).Where(i => SplitsNumber(items[i - 1], items[i]))];
        bool allJoined = joins.Length == items.Count - 1;
        bool inPairs = joins.Zip(joins.Skip(1)).All(pair => pair.Second > pair.First + 1);
        foreach (int i in joins.Where(i => (!allJoined && inPairs) || items[i].ToString() is ['0', _, ..]).Reverse().ToList())
        {
            // Put together again, it gets the message for a number with a comma.
            items[i - 1] = new Scalar(items[i - 1].Place, $"{items[i - 1]},{items[i]}");
            items.RemoveAt(i);
        }

        return new Sequence(place, items);
    }

    private Mapping ReadMapping(Place place, int depth)
    {
        List<(Scalar Key, Node Value)> entries = [];
        List<(Scalar Key, Node Value)> merged = [];
        Dictionary<string, Scalar> seen = [];
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            Node keyNode = Read(depth + 1);
            Node value = Read(depth + 1);
            if (keyNode is not Scalar key)
            {
                keyNode.Fail("a key must be a plain word; remove the brackets");
            }
            else if (value is Scalar { IsNull: true } && entries.Count > 0 && SplitsNumber(entries[^1].Value, key))
            {
                // In {shape: 0,5} the 5 arrives as a key. Put together again, it gets the message for a decimal comma.
                entries[^1] = (entries[^1].Key, new Scalar(entries[^1].Value.Place, $"{entries[^1].Value},{key}"));
            }
            else if (key.Text == "<<")
            {
                merged.AddRange(value.AsList().SelectMany(source => source.AsMapping("a merge key (<<)")?.Entries ?? []));
            }
            else if (!seen.TryAdd(key.Text, key))
            {
                key.Fail($"the key '{key}' already stands on line {seen[key.Text].Place.Line}; remove one of the two");
            }
            else
            {
                entries.Add((key, value));
            }
        }

        return new Mapping(place, [.. merged.Where(entry => seen.TryAdd(entry.Key.Text, entry.Key)), .. entries]);
    }

    /// <summary>The parser often stops far from the cause, so two common ones are looked for directly.</summary>
    private InputException Explain(string[] lines, Mark at, string reason)
    {
        int tabbed = Array.FindIndex(lines, line => line.Trim() is [not '#', ..] && line.TakeWhile(char.IsWhiteSpace).Contains('\t')) + 1;
        int coloured = Array.FindIndex(lines, ColourCode().IsMatch) + 1;
        return tabbed >= at.Line && (tabbed <= at.Line + 1 || reason.Contains(" tab ", StringComparison.Ordinal))
                ? Stop(new Place(problems, tabbed, 1), "YAML allows no tab in an indentation; indent with spaces")
            : coloured > 0
                ? Stop(
                    new Place(problems, coloured, lines[coloured - 1].IndexOf('#', StringComparison.Ordinal) + 1),
                    "# starts a comment; put quotes around the colour"
                )
            : Stop(
                new Place(problems, (int)at.Line, (int)at.Column),
                $"this is not valid YAML ({reason}); check the indentation and brackets here, and put quotes around text that holds ': ' or starts with a symbol"
            );
    }

    private InputException Stop(Place place, string message)
    {
        problems.Add(place.Line, place.Column, message);
        return problems.ToException();
    }
}
