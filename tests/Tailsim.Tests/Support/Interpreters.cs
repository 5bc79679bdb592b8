using System.Diagnostics;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;

namespace Tailsim.Tests;

/// <summary>Which interpreters the tests can use.</summary>
internal static class Interpreters
{
    private static readonly Lazy<string?> WithoutR = new(() => ScriptHost.Absence(Language.R));
    private static readonly Lazy<string?> WithoutPython = new(FindPython);

    /// <summary>CI sets it, so that a test fails there where it would be skipped.</summary>
    public static bool AreRequired => Environment.GetEnvironmentVariable("TAILSIM_TEST_SCRIPTS") == "1";

    /// <summary>Why a test in this language is skipped; null if it is not.</summary>
    public static string? Absence(Language language)
    {
        string? reason = (language == Language.R ? WithoutR : WithoutPython).Value;
        return reason is null || AreRequired ? null : $"Needs {language.Name}: {reason}";
    }

    /// <summary>Why a test that needs this package is skipped; null if it is not.</summary>
    public static string? Absence(Language language, string package)
    {
        string[] check = language == Language.R ? ["-e", $"library({package})"] : ["-c", $"import {package}"];
        bool IsInstalled() => AreRequired || Workspace.Await(new ProcessStartInfo(language.Locate(), check)).Code == 0;
        return Absence(language) ?? (IsInstalled() ? null : $"Needs the {language.Name} package {package}.");
    }

    /// <summary>The first python3 on the PATH often lacks NumPy where the system's has it.</summary>
    private static string? FindPython()
    {
        const string system = "/usr/bin/python3";
        string? absence = ScriptHost.Absence(Language.Python);
        if (absence is null || Environment.GetEnvironmentVariable(Language.Python.Variable) is not null || !File.Exists(system))
        {
            return absence;
        }

        Environment.SetEnvironmentVariable(Language.Python.Variable, system);
        return ScriptHost.Absence(Language.Python);
    }
}

/// <summary>A test that runs R.</summary>
public sealed class RFactAttribute : FactAttribute
{
    public RFactAttribute() => Skip = Interpreters.Absence(Language.R);
}

/// <inheritdoc cref="RFactAttribute"/>
public sealed class RTheoryAttribute : TheoryAttribute
{
    public RTheoryAttribute() => Skip = Interpreters.Absence(Language.R);
}

/// <summary>A test that runs Python with NumPy.</summary>
public sealed class PythonFactAttribute : FactAttribute
{
    public PythonFactAttribute() => Skip = Interpreters.Absence(Language.Python);
}

/// <inheritdoc cref="PythonFactAttribute"/>
public sealed class PythonTheoryAttribute : TheoryAttribute
{
    public PythonTheoryAttribute() => Skip = Interpreters.Absence(Language.Python);
}

/// <summary>A test that runs R with a package.</summary>
public class RPackageFactAttribute : FactAttribute
{
    public RPackageFactAttribute(string package)
    {
        Package = package;
        Skip = Interpreters.Absence(Language.R, package);
    }

    public string Package { get; }
}

/// <summary>A test that runs R with the package evd.</summary>
public sealed class EvdFactAttribute() : RPackageFactAttribute("evd");

/// <summary>A test that runs Python with a package.</summary>
public sealed class PythonPackageFactAttribute : FactAttribute
{
    public PythonPackageFactAttribute(string package)
    {
        Package = package;
        Skip = Interpreters.Absence(Language.Python, package);
    }

    public string Package { get; }
}
