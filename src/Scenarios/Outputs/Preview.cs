using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Layout;

namespace Tailsim.Scenarios.Outputs;

/// <summary>A scenario's summary, exhibits and claims before any work: every row and panel, with no values.</summary>
internal sealed record Preview(SummaryTable Summary, ExhibitSet Exhibits, IReadOnlyList<Claim> Claims);
