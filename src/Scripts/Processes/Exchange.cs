using Microsoft.Win32.SafeHandles;
using Tailsim.Files;
using Tailsim.Numerics;

namespace Tailsim.Scripts.Processes;

/// <summary>
/// A temporary file shared with an interpreter. It holds a batch's vectors, and then a zero byte for each call. The interpreter sets that
/// byte as the call begins, which distinguishes a slow batch from a stuck call, and shows in which call it died.
/// A socket would be slow for both: R reads one 4 kB at a time, and Python can mark a mapped file without a system call.
/// </summary>
internal sealed class Exchange : IDisposable
{
    private readonly string path;
    private readonly SafeFileHandle file;
    private byte[] marks = [];
    private long marksOffset;
    private int calls;
    private bool isDeleted;

    /// <summary>The interpreter has made the file, and keeps it open.</summary>
    public Exchange(string path)
    {
        this.path = path;
        try
        {
            file = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
        }
        catch (Exception error) when (SystemError.IsAboutFiles(error))
        {
            throw ServerFolder.Unusable(error);
        }

        // On Unix an open file can be deleted, so that even a kill leaves no samples behind.
        Delete();
    }

    public void Write(ReadOnlySpan<byte> values, int callCount)
    {
        calls = callCount;
        marksOffset = values.Length;
        Span<byte> unmarked = Buffers.Take(ref marks, calls);
        unmarked.Clear();
        try
        {
            RandomAccess.Write(file, values, fileOffset: 0);
            RandomAccess.Write(file, unmarked, marksOffset);
        }
        catch (IOException error)
        {
            throw ServerFolder.Unusable(error);
        }
    }

    /// <summary>How many calls of the last batch have begun.</summary>
    public int CallsBegun()
    {
        Span<byte> current = marks.AsSpan(0, calls);
        RandomAccess.Read(file, current, marksOffset);
        return current.LastIndexOfAnyExcept((byte)0) + 1;
    }

    /// <summary>Call it after the interpreter has ended.</summary>
    public void Dispose()
    {
        file.Dispose();
        Delete();
    }

    private void Delete()
    {
        try
        {
            if (!isDeleted)
            {
                File.Delete(path);
                isDeleted = true;
            }
        }
        catch (Exception error) when (SystemError.IsAboutFiles(error))
        {
            // Windows refuses while the file is open.
        }
    }
}
