using Tailsim.Scenarios.Yaml;

namespace Tailsim.Studies.Estimating;

/// <summary>Reads lists and grids that are written as text, such as 10:200:5,n/2, into the values that a scenario would have.</summary>
internal static class ArgumentText
{
    private static readonly string[] RangeKeys = ["from", "to", "step"];

    /// <summary>Splits at commas, but not inside the brackets of a function such as min(n/2, 100).</summary>
    public static string[] Split(string list)
    {
        List<string> items = [];
        foreach (string piece in list.Split(','))
        {
            if (items is [.., var last] && last.AsSpan().Count('(') > last.AsSpan().Count(')'))
            {
                items[^1] = $"{last},{piece}";
            }
            else
            {
                items.Add(piece);
            }
        }

        return [.. items.Select(item => item.Trim())];
    }

    /// <summary>Null if there are no items.</summary>
    public static Node? Grid(string argument, IEnumerable<string> items)
    {
        Place place = Place.OfArgument(argument);
        Scalar Value(string text) => new(place, Numbers.TryParse(text, out double number) ? Numbers.Exact(number + 0.0) : text);
        Node Item(string text) =>
            text.Split(':') switch
            {
                [var only] => Value(only),
                { Length: <= 3 } parts => new Mapping(place, [.. RangeKeys.Zip(parts, (key, part) => (Value(key), (Node)Value(part)))]),
                _ => throw new InputException($"{argument}: write a range as in 10:200 or 10:200:5, not '{text}'"),
            };

        Node[] nodes = [.. items.Select(Item).DistinctBy(node => node.ToString())];
        return nodes.Length > 1 ? new Sequence(place, nodes) : nodes.FirstOrDefault();
    }
}
