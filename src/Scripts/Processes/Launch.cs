using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Processes;

/// <summary>
/// Starts an interpreter on its server, and accepts its connection. That is a loopback socket, the only channel that base R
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

    private static readonly string[] PathsOfR = ["R_LIBS", "R_LIBS_USER", "R_LIBS_SITE", "R_PROFILE_USER", "R_ENVIRON_USER"];

    private readonly Language language;
    private readonly string program;
    private readonly string secret = Guid.NewGuid().ToString("N");
    private readonly Socket listener = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);

    public Launch(Language language, ServerFolder folder, string project)
    {
        this.language = language;
        program = language.Locate();
        try
        {
            listener.Bind(new IPEndPoint(IPAddress.Loopback, 0));
            listener.Listen();
            Process = Process.Start(StartInfo(folder, project))!;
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

        // A script that reads its standard input finds the end at once.
        Process.StandardInput.Close();
        Printout = new Printout(Process.StandardOutput, Process.StandardError);
    }

    public Process Process { get; }

    public Printout Printout { get; }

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

    /// <summary>R takes its profile, its .Renviron and so its library from the folder that it starts in.</summary>
    private static void StartRIn(ProcessStartInfo start, string project, ServerFolder folder)
    {
        start.WorkingDirectory = project;
        start.Environment["TMPDIR"] = folder.Location;
        start.Environment.TryAdd("R_DEFAULT_PACKAGES", "methods");

        // A relative path in the environment is meant from the current folder.
        static string Full(string path) => Path.Exists(path) ? Path.GetFullPath(path) : path;
        foreach (string name in PathsOfR.Where(start.Environment.ContainsKey))
        {
            start.Environment[name] = string.Join(Path.PathSeparator, start.Environment[name]!.Split(Path.PathSeparator).Select(Full));
        }

        if (start.Environment.TryGetValue("R_PROFILE_USER", out string? profile))
        {
            start.Environment["TAILSIM_PROFILE"] = profile;
        }
    }

    private ProcessStartInfo StartInfo(ServerFolder folder, string project)
    {
        ProcessStartInfo start = Watchdog.InOwnGroup(program, language.Arguments);
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        start.StandardOutputEncoding = Encoding.UTF8;
        start.StandardErrorEncoding = Encoding.UTF8;
        if (language == Language.R)
        {
            StartRIn(start, project, folder);
        }

        start.Environment["TAILSIM_FOLDER"] = folder.Location;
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

        // Python would take the cached code of a helper for current after an edit of the same size in the same second.
        start.Environment["PYTHONDONTWRITEBYTECODE"] = "1";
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
