using System.Text.RegularExpressions;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scenarios.Settings;

/// <summary>Values under <c>with</c> that mean one thing here, and another in R, Python or other readers of YAML.</summary>
internal static partial class LookAlikes
{
    private const string KeepAsText = "put it in quotes if text is meant";

    /// <summary>The end of a warning about a value that was written without quotes; null if it needs none.</summary>
    public static string? Advice(string text, ScriptValue value, KeyPaths paths) =>
        value switch
        {
            ScriptValue.Number when DateOrRange().IsMatch(text) =>
                $", since it is read as arithmetic; {KeepAsText}, or write that number",
            ScriptValue.Number when LeadingZero().IsMatch(text) => $"; {KeepAsText}, or drop the leading zeros",
            not ScriptValue.Word => null,
            _ when No().IsMatch(text) => $", which is not false, and counts as true in Python; write false, or {KeepAsText}",
            _ when Yes().IsMatch(text) => $"; write true, or {KeepAsText}",
            _ when Missing().IsMatch(text) => $"; write null for no value, or {KeepAsText}",
            _ when OtherNumber().IsMatch(text) => $"; write a plain number or a list such as [1, 2], or {KeepAsText}",
            _ when paths.UnknownIn(text).FirstOrDefault() is { } path =>
                $", since this setting has no key {path}; {Nearest(path, paths)}, or {KeepAsText}",
            _ => null,
        };

    private static string Nearest(string path, KeyPaths paths) =>
        Suggestion.Nearest(path, paths.All()) is { } nearest ? $"write {nearest}" : "write the value itself";

    [GeneratedRegex(@"^([0-9]+(-[0-9]+){1,2}|[0-9]{4}/[0-9]{1,2}/[0-9]{1,2}|[0-9]{1,2}/[0-9]{1,2}/([0-9]{2}){1,2})$")]
    private static partial Regex DateOrRange();

    [GeneratedRegex("^0[0-9]+$")]
    private static partial Regex LeadingZero();

    [GeneratedRegex("^((?i:no|off|false)|F)$")]
    private static partial Regex No();

    [GeneratedRegex("^((?i:yes|on|true)|T)$")]
    private static partial Regex Yes();

    [GeneratedRegex(@"^(NA|None|(?i:\.?nan))$")]
    private static partial Regex Missing();

    [GeneratedRegex("^[-+]?([0-9][0-9_:.]*[%L]?|0[xo][0-9a-fA-F]+|(?i:inf(inity)?))$")]
    private static partial Regex OtherNumber();
}
