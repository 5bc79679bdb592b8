namespace Tailsim.Scripts.Calls;

/// <summary>How messages point to a sample: where it is, as in "on replicate 7 of mild", and a last line on how to get it.</summary>
internal readonly record struct CallSite(string Where, string Hint = "");
