using nietras.SeparatedValues;

namespace Tailsim.Data.Rows;

/// <summary>Rows whose cells are separated by one character, split by Sep.</summary>
internal sealed class DelimitedRows(DataSource source, char separator, int skip) : RowCursor
{
    private readonly TextReader text = source.OpenText(skip);
    private SepReader? reader;

    // Sep misnumbers the first row of a file that it reads without a header.
    private int nextLine = skip + 1;

    protected override string Text => reader!.Current.Span.ToString();

    public override void Dispose()
    {
        reader?.Dispose();
        text.Dispose();
    }

    protected override bool Advance()
    {
        Line = nextLine;
        try
        {
            reader ??= Sep.New(separator).Reader(options => options with { HasHeader = false, DisableColCountCheck = true }).From(text);
            if (!reader.MoveNext())
            {
                return false;
            }
        }
        catch (NotSupportedException)
        {
            throw new InputException(
                $"{source.Name}:{Line}: a quote opens here and never closes, or the line never ends; close the quote, or remove it"
            );
        }

        ReadOnlySpan<char> row = reader.Current.Span;
        Breaks = row.ContainsAny('\n', '\r') ? row.Count('\n') + row.Count('\r') - row.Count("\r\n") : 0;
        nextLine += 1 + Breaks;
        Count = reader.Current.ColCount;
        HasStrayQuote = Breaks > 0 && Enumerable.Range(0, Count).Any(SpansLinesUnenclosed);
        return true;
    }

    protected override ReadOnlySpan<char> Cell(int position) => Unquote(Written(position));

    private ReadOnlySpan<char> Written(int position) => reader!.Current[position].Span.Trim();

    private bool SpansLinesUnenclosed(int position) => Written(position).ContainsAny('\n', '\r') && !IsEnclosed(Written(position));
}
