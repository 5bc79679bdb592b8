using System.Security.Cryptography;

namespace Tailsim.Scripts.Sources;

/// <summary>A file that a script reads for itself, as data or as code. A change during a run has to be watched for.</summary>
internal sealed class Dependency
{
    private readonly string path;
    private readonly (long Length, DateTime Written) stamp;

    public Dependency(string name, string path)
    {
        Name = name;
        this.path = Path.GetFullPath(path);
        stamp = Stamp();
        Hash = CurrentHash();
    }

    public string Name { get; }

    /// <summary>SHA-256 of the file, in hexadecimal.</summary>
    public string Hash { get; }

    public void ThrowIfChanged()
    {
        if (!File.Exists(path) || (Stamp() != stamp && CurrentHash() != Hash))
        {
            throw Changed();
        }
    }

    /// <summary>Throws unless an interpreter, which saw this time of writing, read the contents that have this hash.</summary>
    public void ThrowUnlessReadAt(DateTime written)
    {
        bool IsThen(DateTime time) => (time - written).Duration() < TimeSpan.FromMilliseconds(1);
        if (!IsThen(stamp.Written) && !(IsThen(Stamp().Written) && CurrentHash() == Hash))
        {
            throw Changed();
        }
    }

    private InputException Changed() =>
        new($"{path}: this file changed during the run, and the two versions must not be mixed; run the same command again");

    private (long Length, DateTime Written) Stamp()
    {
        FileInfo file = File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path);
        return (file.Length, file.LastWriteTimeUtc);
    }

    private string CurrentHash()
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
