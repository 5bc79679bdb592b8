namespace Tailsim;

/// <summary>A mistake in a scenario, a data file or an argument. The message names each place and how to fix it.</summary>
public sealed class InputException : Exception
{
    internal InputException(string message)
        : base(message) { }
}
