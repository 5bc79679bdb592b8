using System.Globalization;

namespace Tailsim.Formulas;

/// <summary>Arithmetic over named values, such as <c>n / m * variance</c>: + − * / ^, brackets and a few functions.</summary>
internal sealed class Formula
{
    private static readonly Dictionary<string, Func<double, double>> Functions = new()
    {
        ["abs"] = Math.Abs,
        ["sqrt"] = Math.Sqrt,
        ["log"] = Math.Log,
        ["exp"] = Math.Exp,
        ["floor"] = Math.Floor,
    };

    private readonly List<string> names = [];
    private readonly Term root;
    private int position;

    private Formula(string text)
    {
        Text = text.Replace('−', '-');
        root = Sum();
        if (Peek() != default)
        {
            throw new FormatException(
                Peek() == ','
                    ? "it has a comma; write decimals with a point"
                    : $"'{Text[position..]}' is left over; an operator (+ - * / ^) may be missing"
            );
        }
    }

    private delegate double Term(Func<string, double> value);

    public string Text { get; }

    public IReadOnlyList<string> Names => names;

    public static Formula Of(string text) => new(text);

    public double Evaluate(Func<string, double> value) => root(value);

    /// <summary>The partial derivative in one name, by a central difference of the given width.</summary>
    public double Slope(Func<string, double> value, string name, double step) =>
        (root(other => value(other) + (other == name ? step : 0)) - root(other => value(other) - (other == name ? step : 0))) / (2 * step);

    private char Peek()
    {
        while (position < Text.Length && char.IsWhiteSpace(Text[position]))
        {
            position++;
        }

        return position < Text.Length ? Text[position] : default;
    }

    private bool Take(char symbol)
    {
        bool found = Peek() == symbol;
        position += found ? 1 : 0;
        return found;
    }

    private Term Sum() => Chain(Product, '+', '-');

    private Term Product() => Chain(Signed, '*', '/');

    private Term Chain(Func<Term> operand, char first, char second)
    {
        Term result = operand();
        for (char symbol = Peek(); Take(first) || Take(second); symbol = Peek())
        {
            (Term a, Term b) = (result, operand());
            result = symbol switch
            {
                '+' => value => a(value) + b(value),
                '-' => value => a(value) - b(value),
                '*' => value => a(value) * b(value),
                _ => value => a(value) / b(value),
            };
        }

        return result;
    }

    private Term Signed()
    {
        bool negative = Take('-');
        Term term = negative ? Signed() : Atom();
        if (negative)
        {
            return value => -term(value);
        }

        return Take('^') && Signed() is var exponent ? value => Math.Pow(term(value), exponent(value)) : term;
    }

    private Term Atom()
    {
        if (Take('('))
        {
            Term inner = Sum();
            return Take(')') ? inner : throw new FormatException("a closing bracket is missing");
        }

        bool isName = char.IsLetter(Peek());
        int start = position;
        while (
            position < Text.Length
            && (
                char.IsLetterOrDigit(Text[position])
                || Text[position] is '_' or '.'
                || (!isName && position > start && Text[position] is '-' or '+' && Text[position - 1] is 'e' or 'E')
            )
        )
        {
            position++;
        }

        string word = Text[start..position];
        if (!isName)
        {
            return double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                ? _ => number
                : throw new FormatException($"a number or a name should stand at character {start + 1}");
        }

        if (Peek() == '(')
        {
            Func<double, double> function = Functions.GetValueOrDefault(word)
                ?? throw new FormatException($"unknown function '{word}'; {Suggestion.For(word, Functions.Keys)}");
            Term argument = Atom();
            return value => function(argument(value));
        }

        if (!names.Contains(word))
        {
            names.Add(word);
        }

        return value => value(word);
    }
}
