namespace Tailsim;

/// <summary>Where a user wrote something: a line and column of a file, or an argument such as --k.</summary>
internal readonly record struct Place(Problems Problems, int Line, int Column, string? Argument = null)
{
    public static Place OfArgument(string name) => new(new Problems(name), 0, 0, name);

    /// <summary>A file's mistakes are collected. A mistake in an argument is thrown at once.</summary>
    public void Fail(string message) =>
        Problems.Add(Line, Column, Argument is null ? message : throw new InputException($"{Argument}: {message}"));
}
