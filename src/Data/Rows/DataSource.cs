using Tailsim.Files;

namespace Tailsim.Data.Rows;

/// <summary>The bytes of a user's file, which can be read from the start any number of times and are never held whole.</summary>
internal sealed class DataSource : IDisposable
{
    private const string Kind = "data file";
    private const int MaxInMemory = 1 << 20;

    private readonly Func<Stream> open;
    private readonly FileStream? copy;

    private DataSource(string name, Func<Stream> open, FileStream? copy = null)
    {
        Name = name;
        this.open = open;
        this.copy = copy;
    }

    public string Name { get; }

    public static DataSource OfFile(string path)
    {
        using FileStream file = TextDecoder.OpenFile(path, Limits.DataBytes, Kind);
        return file.CanSeek ? new DataSource(path, () => Reopen(path)) : OfPipe(file, path);
    }

    /// <summary>A pipe can be read only once, so a long one is copied to a temporary file.</summary>
    public static DataSource OfPipe(Stream pipe, string name)
    {
        byte[] chunk = GC.AllocateUninitializedArray<byte>(MaxInMemory);
        int length = pipe.ReadAtLeast(chunk, chunk.Length, throwOnEndOfStream: false);
        if (length < chunk.Length)
        {
            return new DataSource(name, () => new MemoryStream(chunk, 0, length));
        }

        string path = Path.GetTempFileName();
        var copy = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0, FileOptions.DeleteOnClose);
        try
        {
            copy.Write(chunk);
            TextDecoder.Copy(pipe, copy, name, Limits.DataBytes, Kind);
            return new DataSource(name, () => Reopen(path), copy);
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    public Stream Open() => open();

    /// <summary>Opens the file as text, and skips this many lines.</summary>
    public TextReader OpenText(int skip)
    {
        TextReader text = TextDecoder.Open(open(), Name);
        int skipped = 0;
        while (skipped < skip && text.ReadLine() is not null)
        {
            skipped++;
        }

        return text;
    }

    public void Dispose() => copy?.Dispose();

    private static FileStream Reopen(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
}
