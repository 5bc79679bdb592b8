using System.Globalization;

namespace Tailsim.Formulas;

/// <summary>Reads a formula by recursive descent. A mistake is a <see cref="FormatException"/> that says how to fix it.</summary>
internal sealed class FormulaParser(string text, IReadOnlyList<Function> functions)
{
    private int position;

    public Term Parse()
    {
        Term whole = Comparison();
        if (Peek() == ',')
        {
            throw new FormatException("it has a comma; write decimals with a point");
        }

        if (Peek() != default)
        {
            throw new FormatException($"'{text[position..]}' is left over; an operator (+ - * / ^) may be missing");
        }

        return whole;
    }

    private char Peek()
    {
        while (position < text.Length && char.IsWhiteSpace(text[position]))
        {
            position++;
        }

        return position < text.Length ? text[position] : default;
    }

    private bool Take(string symbol)
    {
        if (Peek() == default || !text.AsSpan(position).StartsWith(symbol, StringComparison.Ordinal))
        {
            return false;
        }

        position += symbol.Length;
        return true;
    }

    private Function? TakeOneOf(params IEnumerable<Function> operators) => operators.FirstOrDefault(candidate => Take(candidate.Name));

    /// <summary>a &lt; b &lt; c means that both hold.</summary>
    private Term Comparison()
    {
        Term left = Sum();
        Term? all = null;
        while (TakeOneOf(Function.Comparisons) is { } comparison)
        {
            Term right = Sum();
            var link = new Call(comparison, left, right);
            all = all is null ? link : new Call(Function.Multiply, all, link);
            left = right;
        }

        return all ?? left;
    }

    private Term Sum() => Chain(Product, Function.Add, Function.Subtract);

    private Term Product() => Chain(Signed, Function.Multiply, Function.Divide);

    private Term Chain(Func<Term> operand, Function first, Function second)
    {
        Term result = operand();
        while (TakeOneOf(first, second) is { } operation)
        {
            result = new Call(operation, result, operand());
        }

        return result;
    }

    private Term Signed()
    {
        if (Take("-"))
        {
            return new Call(Function.Negate, Signed());
        }

        Term atom = Atom();
        if (Take("**"))
        {
            throw new FormatException("write a power with ^, not **");
        }

        return Take("^") ? new Call(Function.Power, atom, Signed()) : atom;
    }

    private Term Atom()
    {
        if (Take("("))
        {
            Term inner = Comparison();
            Close();
            return inner;
        }

        if (!char.IsLetter(Peek()))
        {
            return Number();
        }

        string name = Word(isNumber: false);
        return Take("(") ? CallOf(name) : new Variable(name);
    }

    private void Close()
    {
        if (!Take(")"))
        {
            throw new FormatException(Peek() == ',' ? "it has a comma; write decimals with a point" : "a closing bracket is missing");
        }
    }

    private Constant Number()
    {
        int start = position;
        if (!double.TryParse(Word(isNumber: true), NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
        {
            throw new FormatException($"a number or a name is expected at character {start + 1}");
        }

        return new Constant(number);
    }

    private string Word(bool isNumber)
    {
        int start = position;
        while (position < text.Length)
        {
            char next = text[position];
            bool signsExponent = isNumber && position > start && next is '-' or '+' && text[position - 1] is 'e' or 'E';
            if (!char.IsLetterOrDigit(next) && next is not ('_' or '.') && !signsExponent)
            {
                break;
            }

            position++;
        }

        return text[start..position];
    }

    private Term CallOf(string name)
    {
        Function? function = functions.FirstOrDefault(candidate => candidate.Name == name);
        if (function is null)
        {
            throw new FormatException($"unknown function '{name}'; {Suggestion.For(name, functions.Select(known => known.Name))}");
        }

        List<Term> arguments = [Comparison()];
        while (Take(","))
        {
            arguments.Add(Comparison());
        }

        if (Peek() == default && function.Arity > arguments.Count)
        {
            throw new FormatException("it ends inside brackets; between { } or [ ], put quotes around a formula that has a comma");
        }

        Close();
        bool takesMany = function == Function.Min || function == Function.Max;
        if (takesMany && arguments.Count >= 2)
        {
            return arguments.Aggregate((first, second) => new Call(function, first, second));
        }

        if (arguments.Count != function.Arity)
        {
            string wanted = function.Arity == 1 ? "one value; write decimals with a point" : "two values, separated by a comma";
            throw new FormatException($"{name} takes {wanted}");
        }

        return new Call(function, arguments[0], arguments.ElementAtOrDefault(1));
    }
}
