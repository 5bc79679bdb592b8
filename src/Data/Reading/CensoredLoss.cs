namespace Tailsim.Data.Reading;

/// <summary>Notices when the rows dropped for a missing cell are the censored ones, which makes the tail look lighter than it is.</summary>
internal sealed class CensoredLoss
{
    private int keptObserved;
    private int keptCensored;
    private int lostObserved;
    private int lostCensored;
    private int lostUnknown;

    public void Keep(bool isObserved)
    {
        keptObserved += isObserved ? 1 : 0;
        keptCensored += isObserved ? 0 : 1;
    }

    /// <summary>Counts a dropped row. The argument is null if the row's status is missing.</summary>
    public void Lose(bool? isObserved)
    {
        lostObserved += isObserved == true ? 1 : 0;
        lostCensored += isObserved == false ? 1 : 0;
        lostUnknown += isObserved is null ? 1 : 0;
    }

    public string? Warning()
    {
        const string Advice = "so the tail will look too light; give each the value at which it was censored";
        if (lostCensored > 0 && keptCensored == 0)
        {
            return $"every censored row was lost ({Numbers.Count(lostCensored, "row")}) because it has no value, {Advice}";
        }

        // Warn if more than half of the censored rows were lost, and at more than twice the rate of the observed rows.
        double censoredShare = (double)lostCensored / Math.Max(1, lostCensored + keptCensored);
        double observedShare = (double)lostObserved / Math.Max(1, lostObserved + keptObserved);
        if (censoredShare > 0.5 && censoredShare > 2 * observedShare)
        {
            return $"{Numbers.Count(lostCensored)} of the {Numbers.Count(lostCensored + keptCensored)} censored rows were lost, {Advice}";
        }

        if (lostUnknown > 0 && (keptCensored == 0 || keptObserved == 0))
        {
            string absent = keptCensored == 0 ? "censored" : "observed";
            return $"no {absent} row is left, and {Numbers.Count(lostUnknown, "row")} had no status; "
                + $"if an empty status means {absent}, every {absent} row was lost, so fill those cells in";
        }

        return null;
    }
}
