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

/// <summary>A statement that gets no verdict. <c>About</c> lists the figures and tables that it concerns.</summary>
internal sealed record StudyNote(string Text, string Source, IReadOnlyList<string> About);

/// <summary>The figures and tables that a claim concerns, and the scenario's texts on it, which may be empty.</summary>
internal sealed record ClaimCommentary(IReadOnlyList<string> About, string OurReading, string Remark);
