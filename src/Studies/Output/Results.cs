using Tailsim.Analysis.Measures;
using Tailsim.Analysis.Records;
using Tailsim.Analysis.Spreads;
using Tailsim.Analysis.Verdicts;
using Tailsim.Files;
using Tailsim.Scenarios.Outputs;
using Tailsim.Scenarios.Settings;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Studies.Output;

/// <summary>A finished run: all that its tables, figures and report are made from.</summary>
internal sealed record Results(RunRecord Record, SummaryTable Summary, RequestedOutputs Outputs)
{
    private const string ClaimsFile = "claims.csv";

    /// <summary>Needs neither the blocks, nor the scenario's file, nor the families and estimators that it named.</summary>
    public static Results Load(string folder)
    {
        string path = Path.Combine(folder, RunRecord.FileName);
        RunRecord record = RecordFile.Read(path);
        var problems = new Problems(path);
        Mapping root = Node.FromJson(record.Scenario, new Place(problems, 1, 1)).AsMapping("scenario") ?? throw problems.ToException();
        SummaryTable summary = new SummaryLoader(folder, record, new MeasureReader(root).Read()).Load();
        var outputs = new RequestedOutputs(root, summary, summary.VariedKeys);
        problems.ThrowIfAny();
        outputs.Show(SpreadFile.Read(folder, outputs.WantedSpreads, summary));
        return new Results(record, summary, outputs);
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
