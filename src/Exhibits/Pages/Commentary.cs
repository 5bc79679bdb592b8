namespace Tailsim.Exhibits.Pages;

/// <summary>What a scenario tells the reader of its report. None of it changes a number or a verdict.</summary>
internal sealed record Commentary
{
    public Publication? Paper { get; init; }

    /// <summary>What the scenario chose where its paper is silent.</summary>
    public IReadOnlyList<string> OurSettings { get; init; } = [];

    public IReadOnlyList<StudyNote> Notes { get; init; } = [];

    /// <summary>One for each claim, in the scenario's order.</summary>
    public IReadOnlyList<ClaimCommentary> Claims { get; init; } = [];
}

/// <summary>A statement that is no experiment and gets no verdict. About names figures and tables.</summary>
internal sealed record StudyNote(string Text, string Source, IReadOnlyList<string> About);

/// <summary>About names figures and tables; the texts are empty where the claim has none.</summary>
internal sealed record ClaimCommentary(IReadOnlyList<string> About, string OurReading, string Remark);
