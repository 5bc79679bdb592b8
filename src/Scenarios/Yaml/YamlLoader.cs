using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Tailsim.Scenarios.Yaml;

/// <summary>Builds nodes from YamlDotNet's events, with anchors, merge keys and limits.</summary>
internal sealed class YamlLoader
{
    private readonly Parser parser;
    private readonly Problems problems;
    private readonly SyntaxMistakes mistakes;
    private readonly Dictionary<AnchorName, Node> anchors = [];

    private YamlLoader(string text, Problems problems)
    {
        this.problems = problems;
        parser = new Parser(new StringReader(text));
        mistakes = new SyntaxMistakes(text, problems);
    }

    private Place LastRead => PlaceOf(parser.Current?.End ?? Mark.Empty);

    /// <summary>Parses a scenario. Throws if the text cannot be read to its end; other mistakes are added to the problems.</summary>
    public static Node Load(string text, Problems problems)
    {
        // Text pasted from a web page or a PDF is indented with no-break spaces.
        string plain = text.Replace('\u00A0', ' ').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        var loader = new YamlLoader(plain, problems);
        try
        {
            return loader.ReadDocument();
        }
        catch (YamlException error)
        {
            loader.mistakes.Report(loader.PlaceOf(error.Start), error.Message.TrimEnd('.'));
        }
        catch (InvalidOperationException)
        {
            // The scanner fails in this way on some brackets that never close.
            loader.mistakes.Report(loader.LastRead, "a bracket or quote opened here or just below never closes");
        }
        catch (Exception error) when (error is ArgumentException or OverflowException or FormatException)
        {
            // The scanner throws these for an escape sequence that is too large for any character.
            loader.mistakes.ReportEscape(loader.LastRead);
        }

        throw problems.ToException();
    }

    private Place PlaceOf(Mark mark) => new(problems, (int)mark.Line, (int)mark.Column);

    private Node ReadDocument()
    {
        parser.Consume<Events.StreamStart>();
        if (!parser.TryConsume<Events.DocumentStart>(out _))
        {
            throw Stop(new Place(problems, 1, 1), "the file is empty; 'tailsim new NAME' writes a scenario to start from");
        }

        Node root = Read(depth: 0);
        parser.Consume<Events.DocumentEnd>();
        while (parser.TryConsume<Events.DocumentStart>(out _))
        {
            Node second = Read(depth: 0);
            if (second is not Scalar { IsNull: true })
            {
                second.Fail("a second YAML document starts here; give each scenario its own file");
            }

            parser.Consume<Events.DocumentEnd>();
        }

        return root;
    }

    private Node Read(int depth, string underKey = "")
    {
        Events.ParsingEvent start = parser.Consume<Events.ParsingEvent>();
        Place place = PlaceOf(start.Start);
        EnsureShallow(depth, place);
        Node node = start switch
        {
            Events.AnchorAlias alias => Anchored(alias.Value, place),
            Events.Scalar scalar => ReadScalar(scalar, place),
            Events.SequenceStart => ReadSequence(place, depth, underKey),
            Events.MappingStart => ReadMapping(place, depth),
            _ => throw new InvalidOperationException(),
        };
        EnsureShallow(node.Depth, place);
        if (node.Size > Limits.ExpandedNodes)
        {
            throw Stop(
                place,
                $"with aliases expanded, a scenario may have at most {Numbers.Count(Limits.ExpandedNodes)} values; "
                    + "use fewer aliases, or ranges for long lists"
            );
        }

        if (start is Events.NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor] = node;
        }

        return node;
    }

    private void EnsureShallow(int depth, Place place)
    {
        if (depth > Limits.Nesting)
        {
            throw Stop(place, $"nesting may be at most {Limits.Nesting} levels deep; flatten this part");
        }
    }

    private Node Anchored(AnchorName name, Place alias)
    {
        if (anchors.TryGetValue(name, out Node? node))
        {
            return node;
        }

        throw Stop(alias, $"no anchor &{name} ends before this alias; {Suggestion.For(name.Value, anchors.Keys.Select(key => key.Value))}");
    }

    private Scalar ReadScalar(Events.Scalar scalar, Place place)
    {
        if (!SyntaxMistakes.IsUnicode(scalar.Value))
        {
            mistakes.ReportEscape(place);
            throw problems.ToException();
        }

        bool isNull = scalar.Style == ScalarStyle.Plain && scalar.Value is "" or "~" or "null" or "Null" or "NULL";
        return new Scalar(place, scalar.Value) { IsNull = isNull, IsQuoted = scalar.Style != ScalarStyle.Plain };
    }

    private Sequence ReadSequence(Place place, int depth, string underKey)
    {
        List<Node> items = [];
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(Read(depth + 1, underKey));
        }

        return new Sequence(place, CommaNumbers.Rejoin(items, underKey));
    }

    private Mapping ReadMapping(Place place, int depth)
    {
        List<(Scalar Key, Node Value)> entries = [];
        List<(Scalar Key, Node Value)> merged = [];
        Dictionary<string, Scalar> seen = [];
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            Node keyNode = Read(depth + 1);
            Node value = Read(depth + 1, underKey: (keyNode as Scalar)?.Text ?? "");
            if (keyNode is not Scalar key)
            {
                keyNode.Fail("a key must be a plain word; remove the brackets");
            }
            else if (value is Scalar { IsNull: true } && entries.Count > 0 && CommaNumbers.AreSplit(entries[^1].Value, key))
            {
                // In {shape: 0,5} the 5 arrives as a key.
                entries[^1] = (entries[^1].Key, CommaNumbers.Join(entries[^1].Value, key));
            }
            else if (key.Text == "<<")
            {
                merged.AddRange(value.AsList().SelectMany(source => source.AsMapping("a merge key (<<)")?.Entries ?? []));
            }
            else if (seen.TryAdd(key.Text, key))
            {
                entries.Add((key, value));
            }
            else
            {
                key.Fail($"the key '{key}' is already on line {seen[key.Text].Place.Line}; remove one of the two");
            }
        }

        return new Mapping(place, [.. merged.ExceptBy(seen.Keys, entry => entry.Key.Text), .. entries]);
    }

    private InputException Stop(Place place, string message)
    {
        place.Fail(message);
        return problems.ToException();
    }
}
