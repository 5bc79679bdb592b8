using System.Diagnostics;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Processes;

/// <summary>
/// On Unix, a shell that ends an interpreter and all its child processes when it is disposed, or when tailsim dies in any way.
/// A script in an endless loop would never notice that. Windows has <see cref="WindowsJob"/> instead.
/// </summary>
internal sealed class Watchdog : IDisposable
{
    private readonly Process shell;

    public Watchdog(Process interpreter, ServerFolder folder)
    {
        using var code = new StreamReader(typeof(Watchdog).Assembly.GetManifestResourceStream("watchdog.sh")!);
        string[] arguments = ["-c", code.ReadToEnd(), "watchdog", Numbers.Whole(interpreter.Id), folder.Location];
        ProcessStartInfo start = InOwnGroup("/bin/sh", arguments);
        start.RedirectStandardInput = true;
        shell = Process.Start(start)!;
    }

    /// <summary>
    /// Starts a program in a process group of its own. Ctrl-C then reaches only tailsim, so that no script can catch it and return a
    /// wrong result, and the whole group can be killed. On Unix .NET cannot do that itself, and macOS has Perl but no setsid.
    /// </summary>
    public static ProcessStartInfo InOwnGroup(string program, IEnumerable<string> arguments)
    {
        if (OperatingSystem.IsWindows())
        {
            return new ProcessStartInfo(program, arguments) { CreateNewProcessGroup = true };
        }

        if ((Language.Find("setsid") ?? Language.Find("/usr/bin/setsid")) is { } setsid)
        {
            return new ProcessStartInfo(setsid, [program, .. arguments]);
        }

        return Language.Find("/usr/bin/perl") is { } perl
            ? new ProcessStartInfo(perl, ["-e", "setpgrp; exec { $ARGV[0] } @ARGV", "--", program, .. arguments])
            : new ProcessStartInfo(program, arguments);
    }

    public void Dispose()
    {
        shell.StandardInput.Close();
        shell.WaitForExit();
        shell.Dispose();
    }
}
