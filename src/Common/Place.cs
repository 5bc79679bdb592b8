namespace Tailsim;

/// <summary>Where something stands in a user's file, and where mistakes about it go.</summary>
internal readonly record struct Place(Problems Problems, int Line, int Column)
{
    public void Fail(string message) => Problems.Add(Line, Column, message);
}
