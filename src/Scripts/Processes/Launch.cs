using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Processes;

/// <summary>
/// Starts an interpreter on server.R or server.py, and accepts its connections. They are loopback sockets, the only channel that base R
/// has on every system and that a script's printing cannot reach. A secret distinguishes the interpreter from any other caller.
/// </summary>
internal sealed class Launch : IDisposable
{
    private static readonly TimeSpan MaxStartTime = TimeSpan.FromMinutes(5);

    // tailsim's threads fill the cores already, and the last digits of a threaded sum depend on the threads.
    private static readonly string[] ThreadLimits =
    [
        "OMP_NUM_THREADS",
        "OPENBLAS_NUM_THREADS",
        "MKL_NUM_THREADS",
        "BLIS_NUM_THREADS",
        "VECLIB_MAXIMUM_THREADS",
        "NUMEXPR_NUM_THREADS",
        "NUMBA_NUM_THREADS",
    ];

    private readonly Language language;
    private readonly string program;
    private readonly string secret = Guid.NewGuid().ToString("N");
    private readonly Socket listener = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);

    public Launch(Language language)
    {
        this.language = language;
        program = language.Locate();
        try
        {
            listener.Bind(new IPEndPoint(IPAddress.Loopback, 0));
            listener.Listen();
            Process = Process.Start(StartInfo())!;
        }
        catch (Win32Exception error)
        {
            listener.Dispose();
            throw new InputException($"{program} could not be started and reached on this machine's loopback address: {error.Message}");
        }

        if (OperatingSystem.IsWindows())
        {
            WindowsJob.Add(Process);
        }

        Printout = new Printout(Process.StandardOutput, Process.StandardError);
    }

    public Process Process { get; }

    public Printout Printout { get; }

    /// <summary>Also closes the standard input, so a script that reads it finds its end at once.</summary>
    public void SendCode()
    {
        try
        {
            using Stream code = typeof(Launch).Assembly.GetManifestResourceStream($"server{language.Extension}")!;
            using StreamWriter input = Process.StandardInput;
            code.CopyTo(input.BaseStream);
        }
        catch (IOException)
        {
            // The interpreter has ended already, which Accept reports.
        }
    }

    public Socket Accept(CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        while (!Process.HasExited && clock.Elapsed < MaxStartTime)
        {
            cancellation.ThrowIfCancellationRequested();
            if (listener.Poll(TimeSpan.FromMilliseconds(50), SelectMode.SelectRead))
            {
                Socket caller = listener.Accept();
                if (KnowsSecret(caller))
                {
                    caller.NoDelay = true;
                    return caller;
                }

                caller.Dispose();
            }
        }

        throw NotStarted();
    }

    public InputException NotStarted()
    {
        Printout.AwaitEnd();
        string[] printed = Printout.LastLines;
        if (printed.Any(line => line.Contains("No module named 'numpy'", StringComparison.Ordinal)))
        {
            string install = Shell.Join([program, "-m", "pip", "install", "numpy"]);
            return new InputException(
                $"{program} has no NumPy; install it with: {install}, or set {language.Variable} to a Python that has it"
            );
        }

        string problem = $"{program} did not start as {language.Name} should; check it, or set {language.Variable} to another";
        return new InputException(string.Join("\n  ", printed.TakeLast(6).Prepend(problem)));
    }

    public void Dispose() => listener.Dispose();

    private ProcessStartInfo StartInfo()
    {
        var start = new ProcessStartInfo(program, language.Arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        start.Environment["TAILSIM_CHANNEL"] = $"{Numbers.Whole(((IPEndPoint)listener.LocalEndPoint!).Port)} {secret}";
        Array.ForEach(ThreadLimits, limit => start.Environment[limit] = "1");

        // Without these, glibc would hand each batch's memory back to the system, and fault it in again for the next.
        start.Environment["MALLOC_TRIM_THRESHOLD_"] = "67108864";
        start.Environment["MALLOC_MMAP_THRESHOLD_"] = "4194304";

        // R goes through all its heap between two collections, which is quicker on huge pages. The user's own tunables come last, and win.
        string? tunables = Environment.GetEnvironmentVariable("GLIBC_TUNABLES");
        start.Environment["GLIBC_TUNABLES"] = $"glibc.malloc.hugetlb=1:{tunables}".TrimEnd(':');

        // Stored error messages, and the order of Python's sets, must not differ between machines or processes.
        start.Environment["LANGUAGE"] = "en";
        start.Environment["PYTHONHASHSEED"] = "0";
        start.Environment["PYTHONUTF8"] = "1";
        return start;
    }

    private bool KnowsSecret(Socket caller)
    {
        try
        {
            byte[] received = new byte[secret.Length];
            caller.ReceiveTimeout = 30_000;
            using var stream = new NetworkStream(caller, ownsSocket: false);
            stream.ReadExactly(received);
            return Encoding.ASCII.GetString(received) == secret;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
