namespace Tailsim;

/// <summary>Limits on input, far above real use. Input that exceeds one is refused at once.</summary>
internal static class Limits
{
    public const int ScenarioBytes = 1_000_000;
    public const int Nesting = 32;
    public const int ExpandedNodes = 200_000;
    public const int SampleSize = 100_000_000;
    public const int Replicates = 1_000_000_000;
    public const int GridPoints = 100_000;
    public const int Settings = 10_000;
    public const int SummaryRows = 2_000_000;
    public const int Resamples = 100_000;
    public const int Panels = 48;
    public const int LinesInPanel = 24;
    public const int Comparisons = 100_000;
    public const int FormulaLength = 500;
    public const int NameLength = 100;
    public const int DataBytes = 1_000_000_000;
    public const int DataBlocks = 1_000_000;
    public const int Shards = 100_000;

    // The largest whole number that a double holds exactly, so that this program and R read the same seed.
    public const long Seed = (1L << 53) - 1;
}
