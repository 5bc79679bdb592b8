namespace Tailsim.Data.Reading;

/// <summary>Collects a column in pieces. A list would hold up to three times its length while it doubles.</summary>
internal sealed class GrowingColumn<T>
{
    private const int PieceLength = 1 << 16;

    private readonly List<T[]> pieces = [];

    public int Count { get; private set; }

    public void Add(T value, int times)
    {
        for (int i = 0; i < times; i++)
        {
            if (Count % PieceLength == 0)
            {
                pieces.Add(new T[PieceLength]);
            }

            pieces[^1][Count % PieceLength] = value;
            Count++;
        }
    }

    public T[] ToArray()
    {
        var all = new T[Count];
        for (int i = 0; i < pieces.Count; i++)
        {
            int from = i * PieceLength;
            Array.Copy(pieces[i], 0, all, from, Math.Min(PieceLength, Count - from));
        }

        return all;
    }
}
