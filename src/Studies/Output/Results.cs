using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Spreads;
using Tailsim.Analysis.Verdicts;
using Tailsim.Exhibits.Layout;
using Tailsim.Exhibits.Pages;
using Tailsim.Files;
using Tailsim.Scenarios.Outputs;
using Tailsim.Scenarios.Settings;
using Tailsim.Scenarios.Yaml;
using Tailsim.Studies.Legacy;

namespace Tailsim.Studies.Output;

/// <summary>A finished run: all that its tables, figures and report are made from.</summary>
internal sealed record Results(RunRecord Record, SummaryTable Summary, ExhibitSet Exhibits, Commentary Commentary)
{
    public const string ClaimsFile = "claims.csv";

    /// <summary>Reads stored results. It needs neither the blocks, the scenario's file, nor the code that the scenario named.</summary>
    public static Results Load(string folder)
    {
        string path = Path.Combine(folder, RunRecord.FileName);
        RunRecord record = RecordFile.Read(path);
        var problems = new Problems(path);
        Mapping root = Node.FromJson(record.Scenario, new Place(problems, 1, 1)).AsMapping("scenario") ?? throw problems.ToException();
        SummaryTable stored = new SummaryLoader(folder, record, new MeasureReader(root).Read()).Load(Format1Summary.IsConsistent);
        var requests = OutputRequests.Read(root, KnownNames.Of(stored, stored.VariedKeys));
        SummaryTable summary = requests.Annotated(stored);
        ExhibitSet exhibits = requests.LayOut(summary, wanted => SpreadFile.Read(folder, wanted, summary));
        RunRecord upgraded = Format1Evidence.Reworded(record, requests, summary);
        problems.ThrowIfAny();
        return new Results(upgraded, summary, exhibits, requests.Commentary);
    }

    public IEnumerable<ResultFile> DataFiles()
    {
        string[] header = ["claim", "source", "published", "measured", "mcse", "verdict"];
        bool wereSettled = Record.Claims.Any(claim => claim.Replicates is not null);
        byte[] claims = Csv.ToBytes(wereSettled ? [.. header, "replicates"] : header, Record.Claims.Select(CellsOf));
        return SummaryFiles.Of(Summary).Append(new ResultFile(ClaimsFile, claims));
    }

    private static string[] CellsOf(ClaimResult claim)
    {
        string[] cells =
        [
            claim.Claim,
            claim.Source,
            claim.Published,
            Numbers.Exact(claim.Measured),
            Numbers.Exact(claim.Mcse),
            claim.Verdict.Word(),
        ];
        return claim.Replicates is { } replicates ? [.. cells, Numbers.Whole(replicates)] : cells;
    }
}
