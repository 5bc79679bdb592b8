namespace Tailsim.Numerics;

internal static class Buffers
{
    /// <summary>The start of a reusable array, which grows when it must and keeps its contents.</summary>
    public static Span<T> Take<T>(ref T[] buffer, int length)
    {
        if (buffer.Length < length)
        {
            Array.Resize(ref buffer, buffer.Length == 0 ? length : (int)Math.Min(Array.MaxLength, length + length / 4L));
        }

        return buffer.AsSpan(0, length);
    }
}
