namespace Tailsim.Formulas;

/// <summary>Arithmetic over named values, such as <c>n / m * variance</c>: + − * / ^, comparisons, brackets and a few functions.</summary>
internal sealed class Formula
{
    private Formula(string text, Term root)
    {
        Text = text;
        Root = root;
        Names = root.Names();
    }

    public string Text { get; }

    public Term Root { get; }

    public IReadOnlyList<string> Names { get; }

    /// <summary>Parses a formula. Besides the built-in functions, it may call those that the caller supplies.</summary>
    /// <exception cref="FormatException">The text is not a formula.</exception>
    public static Formula Of(string text, params IEnumerable<Function> ownFunctions)
    {
        string plain = text.Replace('−', '-');
        return new Formula(plain, new FormulaParser(plain, [.. Function.Named, .. ownFunctions]).Parse());
    }

    public double Evaluate(Func<string, double> value) => Root.Evaluate(value);

    /// <summary>The formula as a function of one variable, rewritten to stay accurate in the tails. It is thread-safe.</summary>
    public Func<double, double> OfOne(string variable, Func<string, double> constants)
    {
        Func<double, double> Bind(string name)
        {
            if (name == variable)
            {
                return at => at;
            }

            double constant = constants(name);
            return _ => constant;
        }

        return StableForms.Rewrite(Root).Compile(Bind);
    }

    /// <summary>The partial derivative in one name, by a central difference of the given width.</summary>
    public double Slope(Func<string, double> value, string name, double step)
    {
        double above = Evaluate(other => value(other) + (other == name ? step : 0));
        double below = Evaluate(other => value(other) - (other == name ? step : 0));
        return (above - below) / (2 * step);
    }
}
