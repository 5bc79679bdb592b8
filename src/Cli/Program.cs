using System.Text;
using Tailsim.Cli;
using Tailsim.Cli.Interaction;

var startup = StartupProfile.Start(args);
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = utf8;
}

CarriedLibraries.Register();

// Not disposed: the application flushes, and reports a failure to do so.
var output = new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 16) { NewLine = "\n" };
var error = new StreamWriter(Console.OpenStandardError(), utf8) { NewLine = "\n", AutoFlush = true };
var terminal = new Terminal(output, error, Console.OpenStandardInput) { IsInteractive = !Console.IsErrorRedirected };
int code = Application.Run(args, terminal);
startup?.Stop(keep: code == 0);
Interruption.Deliver();
return code;
