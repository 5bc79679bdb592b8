using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Charts;
using Tailsim.Exhibits.Tables;

namespace Tailsim.Exhibits.Pages;

/// <summary>What a scenario asked to be shown, laid out on its summary.</summary>
internal interface IReportable
{
    IReadOnlyList<Chart> Charts { get; }

    IReadOnlyList<ResultTable> Tables { get; }

    /// <summary>In the order of the record's verdicts.</summary>
    IReadOnlyList<Claim> Claims { get; }

    Commentary Commentary { get; }
}
