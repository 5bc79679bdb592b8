namespace Tailsim.Formulas;

/// <summary>A formula or a part of one.</summary>
internal abstract record Term
{
    /// <summary>Each name once, in the order of writing.</summary>
    public IReadOnlyList<string> Names() => [.. Parts(intoOwnCalls: true).OfType<Variable>().Select(variable => variable.Name).Distinct()];

    /// <summary>The outermost calls of functions that are not built in, each once.</summary>
    public IReadOnlyList<Call> OwnCalls() => [.. Parts(intoOwnCalls: false).OfType<Call>().Where(call => call.IsOwn).Distinct()];

    /// <summary>This term and all inside it, in the order of writing.</summary>
    public virtual IEnumerable<Term> Parts(bool intoOwnCalls) => [this];

    public abstract double Evaluate(Func<string, double> value, Func<Call, double>? ownCall = null);

    /// <summary>Compiles the term for use in a loop, with every name bound in advance. It may call built-in functions only.</summary>
    public abstract Func<double, double> Compile(Func<string, Func<double, double>> bind);
}

internal sealed record Constant(double Value) : Term
{
    public override double Evaluate(Func<string, double> value, Func<Call, double>? ownCall = null) => Value;

    public override Func<double, double> Compile(Func<string, Func<double, double>> bind) => _ => Value;
}

internal sealed record Variable(string Name) : Term
{
    public override double Evaluate(Func<string, double> value, Func<Call, double>? ownCall = null) => value(Name);

    public override Func<double, double> Compile(Func<string, Func<double, double>> bind) => bind(Name);
}

internal sealed record Call(Function Function, Term First, Term? Second = null) : Term
{
    public bool IsOwn => Function.Apply is null;

    public override IEnumerable<Term> Parts(bool intoOwnCalls)
    {
        if (IsOwn && !intoOwnCalls)
        {
            return [this];
        }

        return [this, .. First.Parts(intoOwnCalls), .. Second?.Parts(intoOwnCalls) ?? []];
    }

    public override double Evaluate(Func<string, double> value, Func<Call, double>? ownCall = null)
    {
        if (Function.Apply is null)
        {
            return ownCall!(this);
        }

        return Function.Apply(First.Evaluate(value, ownCall), Second?.Evaluate(value, ownCall) ?? 0);
    }

    public override Func<double, double> Compile(Func<string, Func<double, double>> bind)
    {
        Func<double, double, double> apply = Function.Apply!;
        Func<double, double> first = First.Compile(bind);
        if (Second is null)
        {
            return at => apply(first(at), 0);
        }

        if (Function == Function.Power && Second is Constant { Value: 2 })
        {
            return at => Square(first(at));
        }

        Func<double, double> second = Second.Compile(bind);
        return at => apply(first(at), second(at));
    }

    private static double Square(double value) => value * value;
}
